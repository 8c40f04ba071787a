export default {
  orders: {
    empty: 'You have no orders yet.',
    more: 'Show older orders',
    export: 'Export',
    exportText: 'All your orders as a spreadsheet. It takes a moment to prepare.',
    start: 'Prepare export',
    preparing: 'Preparing: {percent}',
    failed: 'The export did not finish',
    again: 'Your orders are not affected. It is safe to try again.',
    payment: {
      none: 'Unpaid',
      pending: 'Pending',
      paid: 'Paid',
      declined: 'Declined',
    },
  },
}
