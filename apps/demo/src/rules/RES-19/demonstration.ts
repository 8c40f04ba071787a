import { sampleOrder, type AnalyticsEvent, type Order } from '@seawall/demo-api/contract'
import { withAuth, withCsrf } from '@seawall/interceptors'
import { createOutbox, memoryStorage } from '@seawall/resilience'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'Analytics are down while a customer makes one order that is refused and one that is confirmed. The confirmation is reported twice, as by a page that is opened again. When analytics return, the first answer is lost.',
  unprotected: 'The checkout waits for its analytics call, and nothing keeps the event.',
  shows: ['apps/demo/src/telemetry/analytics.ts'],

  async run({ sandbox, isProtected, until, onEnd, check }) {
    const api = sandbox.client({ interceptors: [withAuth(await sandbox.signIn()), withCsrf()] })
    await api.put('/consent', { analytics: true, marketing: false })

    const send = (event: AnalyticsEvent): Promise<unknown> => api.post('/analytics/events', [event])
    const buffer = createOutbox({
      scope: 'public',
      storage: memoryStorage(),
      attempts: 200,
      base: 100,
      cap: 100,
      send,
    })
    onEnd(() => buffer.close())

    /** The id comes from the confirmed state, so a repeat counts once. */
    function track({ id }: Order): Promise<unknown> {
      const event = { id: `placed-${id}`, name: 'order-placed' }
      return isProtected ? buffer.enqueue(event, { key: event.id }) : send(event)
    }
    async function checkOut(request: object): Promise<void> {
      const order = await api.post<Order>('/orders', request)
      await track(order)
      await track(order)
    }

    await sandbox.faults({ analytics: { failRate: 1 } })
    check('The invalid order', await endOf(checkOut({})), 'validation')
    check('The valid order, while analytics are down', await endOf(checkOut(sampleOrder)), 'ok')
    await until(async () => (await sandbox.requests('analytics')).length)
    check('Events in the buffer', (await buffer.pending()).length, 1)

    await sandbox.script('analytics', { fault: 'cut' })
    await sandbox.faults({ analytics: {} })
    await until(async () => !(await buffer.pending()).length)
    const kept = await api.get<AnalyticsEvent[]>('/ops/analytics')
    check(
      'Events that count in the end',
      kept.map(({ name }) => name),
      ['order-placed'],
    )
  },
})
