import { containing, demonstrate } from '../runner/index.ts'
import { customer, down, misroute, reachReview } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'No provider answers for the first order, and then its confirmation is late. For a second, the order and the charge both work, but their answers are lost, and so are the first looks at what became of them.',
  unprotected: 'A cache answers for the providers, so the shop goes ahead although they are down.',
  shows: [
    'apps/demo/src/features/checkout/composables/usePlaceOrder.ts#place',
    'apps/demo/src/features/checkout/composables/usePayment.ts#usePayment',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', {
      ...customer,
      proxy(request) {
        // A live feed would tell the page what a lost answer said.
        if (request.headers.get('accept')?.includes('event-stream')) misroute(request)
        if (!isProtected && request.url.pathname.endsWith('/availability'))
          request.url.pathname = '/api/config'
      },
    })
    const says = (): string => shop.text('main .notice strong')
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

    const ways = {
      'after “Check status”': () => shop.click('Check status'),
      'when the focus comes back': () => shop.window.dispatchEvent(new shop.window.Event('focus')),
    }
    /** Afterwards the orders can be read again. */
    async function loseAnswerTo(button: string): Promise<void> {
      const lost = { method: 'POST', fault: 'cut', times: 10 } as const
      await sandbox.script('harborpay', lost)
      await sandbox.script('orders', lost, { method: 'GET', status: 400, times: 10 })
      await shop.press(button)
      check(`“${button}”, with its answer lost`, says(), containing('We could not confirm'))
      for (const [way, ask] of Object.entries(ways)) {
        const requests = await shop.requestsDuring(async () => {
          ask()
          await shop.settle()
        })
        const asked = requests.filter(({ dependency }) => dependency === 'orders')
        check(
          `It asks the server ${way}`,
          asked.map(({ method }) => method),
          ['GET'],
        )
      }
      await sandbox.script('orders')
    }

    await sandbox.settings({ payment: 'approve' })
    await reachReview(shop)
    await loseAnswerTo('Place order')
    await shop.load()
    check('After a reload', says(), 'Your order is placed, and waits for payment')

    await loseAnswerTo('Pay now')
    await shop.press('Check status')
    check('Once the check is answered', says(), 'Thank you. Your order is paid.')

    const { orders, charges } = await sandbox.counters()
    check('On the server', { orders, charges }, { orders: 2, charges: 2 })
  },
})
