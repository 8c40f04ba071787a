import { containing, demonstrate } from '../runner/index.ts'
import { customer, down, misroute, reachReview } from '../sandbox/index.ts'

export default demonstrate({
  story:
    'No provider answers for the first order, and then its confirmation is late. For three more, the order and the charge both work, but their answers are lost.',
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
        // Either would tell the page what a lost answer said.
        const isFeed = request.headers.get('accept')?.includes('event-stream')
        if (isFeed || (areReadsLost && request.url.searchParams.has('intent'))) misroute(request)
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
    for (const dependency of ['orders', 'harborpay'] as const)
      await sandbox.script(dependency, { method: 'POST', fault: 'cut', times: 100 })
    const ways = {
      'after “Check status”': () => shop.press('Check status'),
      'after the focus came back': () => shop.window.dispatchEvent(new shop.window.Event('focus')),
      'after a reload': () => shop.load(),
    }
    for (const [way, reconcile] of Object.entries(ways)) {
      async function loseAnswerTo(button: string): Promise<string[]> {
        areReadsLost = true
        await shop.press(button)
        const before = says()
        areReadsLost = false
        await reconcile()
        await shop.settle()
        return [before, says()]
      }

      await reachReview(shop)
      check(`An order in doubt, and ${way}`, await loseAnswerTo('Place order'), [
        'We could not confirm your order',
        'Your order is placed, and waits for payment',
      ])
      check(`A payment in doubt, and ${way}`, await loseAnswerTo('Pay now'), [
        'We could not confirm your payment',
        paid,
      ])
    }

    const { orders, charges } = await sandbox.counters()
    check('On the server', { orders, charges }, { orders: 4, charges: 4 })
  },
})
