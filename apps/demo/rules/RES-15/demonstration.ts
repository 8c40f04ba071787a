import type { Payment } from '@seawall/demo-api/contract'
import { containing, demonstrate, matching } from '../runner/index.ts'
import { customer, down, reachReview, unpaidOrder } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'While the first payment provider is down, one order is paid at the checkout and one on its own page. For a third it is up again, and loses its answers after it has charged.',
  unprotected: 'Both providers’ addresses lead to the first one.',
  shows: [
    'apps/demo/src/features/checkout/providers.ts#findProvider',
    'packages/resilience/src/policies/failover.ts#failover',
  ],

  async run({ sandbox, isProtected, openShop, check }) {
    const shop = await openShop('/', {
      ...customer,
      proxy({ url }) {
        if (!isProtected) url.pathname = url.pathname.replace('tidepay', 'harborpay')
      },
    })
    const notices = shop.record(() => shop.text('.toasts'))

    async function buy(): Promise<object> {
      const id = await unpaidOrder(shop)
      await shop.go(`/orders/${id}`)
      await shop.press('Pay now')
      const { data } = await shop.call<Payment>({ url: `/orders/${id}/payment` })
      return { status: data?.status, provider: data?.provider }
    }

    await sandbox.faults({ harborpay: down })
    await reachReview(shop)
    await shop.press('Place order')
    check(
      'At the checkout',
      shop.text(),
      matching(/Your order is paid\..*TidePay/, 'paid, with TidePay'),
    )
    check('On an order’s page', await buy(), { status: 'paid', provider: 'tidepay' })
    check('The customer is told', notices.join(' '), containing('we are using TidePay'))

    await sandbox.faults({ harborpay: {} })
    await sandbox.script('harborpay', { method: 'POST', fault: 'cut', times: 20 })
    await shop.load('/')
    check('With its answers lost', await buy(), { status: 'paid', provider: 'harborpay' })
    const charges = (await sandbox.requests('tidepay')).filter(({ method }) => method === 'POST')
    check('Charges sent to the second, which the unknown outcome did not add to', charges.length, 2)
  },
})
