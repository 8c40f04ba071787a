import { containing, demonstrate } from '../runner/index.ts'
import { customer, down, misroute, reachReview, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'No provider answers for the first order, and then its confirmation is late. For three more the charge works, but its answers are lost.',
  unprotected: 'A cache answers for the providers, so the shop goes ahead although they are down.',
  shows: [
    'apps/demo/src/features/checkout/composables/usePlaceOrder.ts#place',
    'apps/demo/src/features/checkout/composables/usePayment.ts#usePayment',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    let areReadsLost = false
    const shop = await openShop('/', {
      ...customer,
      proxy(request) {
        // A live feed would tell the page what the lost answer said.
        if (areReadsLost && request.headers.get('accept')?.includes('event-stream'))
          misroute(request)
        if (!isProtected && request.url.pathname.endsWith('/availability'))
          request.url.pathname = '/api/config'
      },
    })
    const says = (): string => shop.text('main .notice strong')
    const paid = 'Thank you. Your order is paid.'
    await reachReview(shop)

    await sandbox.faults({ harborpay: down, tidepay: down })
    await shop.press('Place order')
    const sent = await sandbox.requests()
    check(
      'Orders and charges sent while no provider answers',
      sent.filter(({ url }) => /orders$|charges$/.test(url)).length,
      0,
    )
    check('The page says so', shop.text('main .notice'), containing('Nothing has been charged.'))

    await sandbox.faults({ harborpay: {}, tidepay: {} })
    await sandbox.settings({ payment: 'pending', settleAfter: 30_000 })
    await shop.load()
    const stored = shop.record(() => shop.stored.includes('"agreed":{'))
    await shop.press(shop.control('Place order') ? 'Place order' : 'Pay now')
    check('A late confirmation', says(), 'Your payment is being confirmed')
    check(
      'The agreement to pay was stored, where a reload could act on it',
      stored.includes(true),
      false,
    )

    await sandbox.settings({ payment: 'approve' })
    await sandbox.script('harborpay', { method: 'POST', fault: 'cut', times: 100 })
    areReadsLost = true
    const ways = {
      'after “Check status”': () => shop.press('Check status'),
      'after the focus came back': () => shop.window.dispatchEvent(new shop.window.Event('focus')),
      'after a reload': () => shop.load(),
    }
    for (const [way, reconcile] of Object.entries(ways)) {
      await shop.load(`/orders/${await unpaidOrder(shop)}`)
      await shop.press('Pay now')
      const before = says()
      await reconcile()
      await shop.settle()
      check(
        `A lost answer, and ${way}`,
        [before, says()],
        ['We could not confirm your payment', paid],
      )
    }

    const { orders, charges } = await sandbox.counters()
    check('On the server', { orders, charges }, { orders: 4, charges: 4 })
  },
})
