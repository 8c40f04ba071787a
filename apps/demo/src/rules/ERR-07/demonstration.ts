import type { LogLine } from '@seawall/demo-api/contract'
import { withCorrelation } from '@seawall/interceptors'
import FailureNotice from '@/components/FailureNotice.vue'
import { containing, demonstrate, failureOf } from '../runner/index.ts'

const internals = /sql|select|supplier_prices|\.ts:\d+|node_modules/gi

export default demonstrate({
  story:
    "A route runs a query on a table that does not exist. The shop's notice shows the failure, and support then looks up its reference.",
  unprotected: 'The route puts the database’s own error into its answer.',
  shows: ['apps/demo-api/src/http/problem.ts#answerWithProblem'],

  async run({ sandbox, isProtected, mount, check, text }) {
    const api = sandbox.client({ interceptors: [withCorrelation()] })
    const error = await failureOf(api.get(isProtected ? '/lab/crash' : '/lab/leaky-crash'))
    const notice = await mount(FailureNotice, { title: 'The prices could not be loaded', error })

    const correlationId = notice.text('code')
    const logs = await api.get<LogLine[]>('/ops/logs', { query: { correlationId } })
    text('The whole answer', error?.data)
    check('The status', error?.status, 500)
    check('Internals in the answer', JSON.stringify(error?.data).match(internals) ?? [], [])
    check('Internals on the page', notice.text().match(internals) ?? [], [])
    check('The reference on the page', correlationId, error?.correlationId)
    check(
      'What the log has under it',
      logs.map(({ category }) => category),
      containing('INTERNAL_ERROR'),
    )
  },
})
