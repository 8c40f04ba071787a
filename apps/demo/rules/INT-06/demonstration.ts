import { headerNames, sampleOrder, type LogLine, type Order } from '@seawall/demo-api/contract'
import type { Interceptor } from '@seawall/api-client'
import { recommended } from '@seawall/interceptors'
import { atLeast, demonstrate, failureOf, matching } from '../runner/index.ts'
import { customer, down } from '../sandbox/index.ts'

const trim = (_: string, value: unknown): unknown =>
  typeof value === 'string' ? value.trim() : value
const stampAndClean: Interceptor = (request, next) =>
  next({
    ...request,
    headers: { ...request.headers, 'x-sent-at': new Date().toISOString() },
    body: JSON.parse(JSON.stringify(request.body ?? {}, trim)) as unknown,
  })

export default demonstrate({
  summary:
    'One purchase is two calls: an order, which needs a second attempt, and a payment, which is declined. The reference on the error is then looked up in the server’s log. In the shop, the orders then fail to load, and an export is refused.',
  unprotected: 'The calls carry no id, so the server makes up a new one for each request.',
  shows: [
    'apps/demo/src/components/ErrorDetails.vue',
    'packages/interceptors/src/observing/with-correlation.ts#withCorrelation',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check, table }) {
    const api = sandbox.client({
      interceptors: recommended({ auth: await sandbox.signIn(), perCall: [stampAndClean] }),
    })
    await sandbox.script('orders', { status: 503 })
    await sandbox.settings({ payment: 'decline' })

    const correlationId = isProtected && crypto.randomUUID()
    const action = { correlationId, idempotencyKey: true }
    const order = await api.post<Order>('/orders', sampleOrder, action)
    const error = await failureOf(api.post('/harborpay/charges', { orderId: order.id }, action))

    const [, ...requests] = await sandbox.requests()
    const reference = error?.correlationId
    const logs = await sandbox.plain.get<LogLine[]>('/ops/logs', {
      query: { correlationId: reference },
    })
    const answers = logs.filter(({ event }) => event === 'request').map(({ status }) => status)
    table(
      'The log, under the reference',
      logs.map(({ event, route, status }) => ({ event, route, status })),
    )
    check(
      'Requests that carry the user’s reference',
      requests.filter(({ headers }) => headers[headerNames.correlationId] === reference).length,
      3,
    )
    check('Answers that the log has under it', answers.toSorted(), [201, 402, 503])
    check(
      'The time stamp',
      requests[0]?.headers['x-sent-at'],
      matching(/^\d{4}-.+Z$/, 'an ISO time'),
    )

    const echo = await api.post<{ body: unknown }>('/lab/echo', { note: '  Ring twice ' })
    check('Padded text, as it arrives', echo.body, { note: 'Ring twice' })

    const own = newSandbox('The shop')
    await own.faults({ support: down })
    const shop = await openShop('/support', { ...customer, sandbox: own })
    const ids = (await own.requests('support')).map(
      ({ headers }) => headers[headerNames.correlationId],
    )
    check('The shop’s attempts', ids.length, atLeast(2))
    check(
      'Their ids, against the reference on its page',
      [...new Set(ids)],
      [shop.text('[role=alert] code')],
    )
    await shop.go('/orders')
    await own.script('exports', { status: 403 })
    await shop.press('Prepare export')
    const [refused] = await own.requests('exports')
    await shop.press('Contact support')
    check(
      'The reference that a failed export takes to support',
      shop.field('Reference')?.value,
      refused?.headers[headerNames.correlationId] ?? 'its id',
    )
  },
})
