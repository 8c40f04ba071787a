import type { LogLine } from '@seawall/demo-api/contract'
import { containing, demonstrate, failureOf, matching } from '../runner/index.ts'
import { customer } from '../sandbox/index.ts'

const internals = /sql|select|supplier_prices|\.ts:\d+|node_modules/gi

export default demonstrate({
  summary:
    'The orders page is answered by a route that queries a table that does not exist. Support then looks up the reference that the customer was shown. Last, a gateway puts internals into its own answer for the files page.',
  unprotected: 'The route puts the database’s own error into its answer.',
  shows: [
    'apps/demo/src/components/ErrorDetails.vue',
    'apps/demo-api/src/http/problem.ts#answerWithProblem',
  ],

  async run({ sandbox, isProtected, openShop, check, text }) {
    const route = isProtected ? '/lab/crash' : '/lab/leaky-crash'
    const shop = await openShop('/orders', {
      ...customer,
      proxy({ url }) {
        if (url.pathname.endsWith('/orders')) url.pathname = `/api${route}`
      },
    })
    const correlationId = shop.text('[role=alert] code')
    const logs = await sandbox.plain.get<LogLine[]>('/ops/logs', { query: { correlationId } })
    const error = await failureOf(sandbox.plain.get(route))

    text('The whole answer', error?.data)
    check('The status', error?.status, 500)
    check('Internals in the answer', JSON.stringify(error?.data).match(internals) ?? [], [])
    check('Internals on the page', shop.text().match(internals) ?? [], [])
    check('The reference on the page', correlationId, matching(/^[\w-]{16,}$/, 'an id'))
    check(
      'What the log has under it',
      logs.map(({ category }) => category),
      containing('INTERNAL_ERROR'),
    )

    const body = { detail: 'SELECT * FROM supplier_prices failed' }
    await sandbox.script('uploads', { status: 500, body, times: 10 })
    await shop.go('/files')
    check('The files page', shop.text('[role=alert]'), containing('Could not load'))
    check('Internals on it', shop.text().match(internals) ?? [], [])
  },
})
