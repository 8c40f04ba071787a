export default {
  admin: {
    denied: 'Access denied',
    deniedText: 'This page is for the shop’s staff, and your account is a customer’s.',
    switch: 'Use another account',
    notice: 'Shop notice',
    text: 'Text',
    hint: 'Shown at the top of the catalogue, in this browser only. Leave it empty for none.',
    publish: 'Publish',
    failed: 'The notice was not published',
    figures: {
      customers: 'Customers',
      orders: 'Orders',
      paidOrders: 'Paid orders',
      messages: 'Support messages',
    },
  },
}
