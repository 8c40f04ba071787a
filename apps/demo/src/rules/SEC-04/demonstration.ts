import {
  demoPassword,
  sampleOrder,
  type Consent,
  type Order,
  type Page,
  type PersonalData,
} from '@seawall/demo-api/contract'
import { withAuth, withCsrf } from '@seawall/interceptors'
import { demonstrate, endOf, failureOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'A small tracker with the same gate as the shop’s reports a view: before any choice, with marketing alone allowed, with analytics allowed, and after a withdrawal. Then the customer exports and deletes their data, first with a wrong password.',
  unprotected:
    'The tracker sends without looking at the choice. The server still refuses to keep it.',
  shows: [
    'apps/demo/src/telemetry/analytics.ts#track',
    'apps/demo-api/src/account/privacy.ts#prove',
  ],

  async run({ sandbox, isProtected, check }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn()), withCsrf()] })

    /** What left the browser for one view, and what the server holds afterwards. */
    async function view({ analytics }: Consent): Promise<object> {
      const before = (await sandbox.requests('analytics')).length
      const event = { id: crypto.randomUUID(), name: 'product-viewed' }
      if (analytics || !isProtected) await endOf(api.post('/analytics/events', [event]))
      const sent = (await sandbox.requests('analytics')).length - before
      return { sent, kept: (await api.get<unknown[]>('/ops/analytics')).length }
    }
    const choose = (analytics: boolean, marketing: boolean): Promise<Consent> =>
      api.put('/consent', { analytics, marketing })

    check('Before any choice', await view(await api.get('/consent')), { sent: 0, kept: 0 })
    check('With marketing alone', await view(await choose(false, true)), { sent: 0, kept: 0 })
    check('With analytics', await view(await choose(true, false)), { sent: 1, kept: 1 })
    check('After the withdrawal', await view(await choose(false, false)), { sent: 0, kept: 0 })

    const stray = api.post('/analytics/events', [{ id: 'stray', name: 'product-viewed' }])
    check('An event that is sent all the same', await endOf(stray), 'forbidden')

    const order = await api.post<Order>('/orders', sampleOrder)
    for (const step of ['export', 'deletion']) {
      const refusal = await failureOf(api.post(`/privacy/${step}`, { password: 'not-mine' }))
      check(`The ${step}, with a wrong password`, refusal?.code, 'WRONG_PASSWORD')
    }
    const data = await api.post<PersonalData>('/privacy/export', { password: demoPassword })
    check(
      'Orders in the export',
      data.orders.map(({ id }) => id),
      [order.id],
    )

    await api.post('/privacy/deletion', { password: demoPassword })
    const again = sandbox.client({ interceptors: [withAuth(await sandbox.signIn())] })
    check(
      'Orders after the deletion, on signing in again',
      (await again.get<Page<Order>>('/orders')).total,
      0,
    )
  },
})
