import type { Order } from '@seawall/demo-api/contract'
import { demonstrate } from '../runner/index.ts'
import { createTill, type PurchaseStage } from '../parts/mount-purchase.ts'

export default demonstrate({
  story:
    'Five orders are placed and then paid for. For the first no provider answers, and for the second the confirmation is late. For the last three the charge works, but its answer is lost.',
  unprotected: 'The page charges without asking first, and knows only success and failure.',
  shows: ['apps/demo/src/rules/parts/composables/usePurchase.ts#usePurchase'],

  async run(run) {
    const { sandbox, check } = run
    const { api, open } = await createTill(run)
    async function pay(title: string): Promise<PurchaseStage> {
      const page = await open(title)
      await page.press('Pay now')
      await page.settled()
      return page
    }

    await sandbox.faults({ harborpay: { failRate: 1 }, tidepay: { failRate: 1 } })
    const stopped = await pay('No provider answers')
    const order = await api.get<Order>(`/orders/${stopped.orderId}`)
    const sent = await sandbox.requests('harborpay')
    check('The order stands, and its payment is', order.payment.status, 'none')
    check(
      'Charges sent to a provider that is down',
      sent.filter(({ method }) => method === 'POST').length,
      0,
    )
    check('The page says that nothing was charged', stopped.says('nothingCharged'), true)

    await sandbox.faults({ harborpay: {}, tidepay: {} })
    await sandbox.settings({ payment: 'pending', settleAfter: 20_000 })
    const late = await pay('The confirmation is late')
    check(
      'A late confirmation',
      { isPending: late.says('pending'), isPaid: late.says('paid') },
      { isPending: true, isPaid: false },
    )

    await sandbox.settings({ payment: 'approve' })
    await sandbox.script('harborpay', { method: 'POST', fault: 'cut', times: 3 })
    const asked = await pay('The answer was lost, and the customer checked')
    check('A lost answer shows as unknown', asked.says('paymentUnknown'), true)
    check('What it offers', asked.text('button'), 'Check status')
    asked.find('.notice button')?.click()
    await asked.settled()
    check('Paid, after “Check status”', asked.says('paid'), true)

    const refocused = await pay('The answer was lost, and the tab got the focus')
    dispatchEvent(new Event('focus'))
    await refocused.settled()
    check('Paid, after the focus came back', refocused.says('paid'), true)

    const left = await pay('')
    left.unmount()
    const reopened = await open('The answer was lost, and the page was opened again', left.orderId)
    check('Paid, after opening the page again', reopened.says('paid'), true)
    const { orders, charges } = await sandbox.counters()
    check('On the server', { orders, charges }, { orders: 5, charges: 4 })
  },
})
