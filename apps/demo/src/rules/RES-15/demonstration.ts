import { paymentProviders, sampleOrder, type Order, type Payment } from '@seawall/demo-api/contract'
import { withAuth } from '@seawall/interceptors'
import { failover } from '@seawall/resilience'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'An order is paid while the first payment provider is down. For a second order it is up again, and loses its answer after it has charged.',
  unprotected: 'The shop has one provider.',
  shows: ['packages/resilience/src/policies/failover.ts#failover'],

  async run({ sandbox, isProtected, check }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    const providers = failover(isProtected ? paymentProviders : paymentProviders.slice(0, 1))

    async function buy(): Promise<object> {
      const { id } = await api.post<Order>('/orders', sampleOrder)
      const paying = providers.run(async ({ provider }) => {
        await api.get('/{provider}/availability', { path: { provider } })
        await api.post('/{provider}/charges', { orderId: id }, { path: { provider } })
      })
      const end = await endOf(paying)
      const { status, provider } = await api.get<Payment>('/orders/{id}/payment', { path: { id } })
      return { end, status, provider }
    }

    await sandbox.script('harborpay', { status: 503 })
    check('With the first provider down', await buy(), {
      end: 'ok',
      status: 'paid',
      provider: 'tidepay',
    })

    await sandbox.script('harborpay', { method: 'POST', fault: 'cut' })
    check('An unknown outcome is not passed to the second', await buy(), {
      end: 'network',
      status: 'paid',
      provider: 'harborpay',
    })
  },
})
