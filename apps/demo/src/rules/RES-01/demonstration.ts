import { headerNames } from '@seawall/demo-api/contract'
import { withDeadlineHeader } from '@seawall/interceptors'
import { demonstrate, endOf } from '../runner/index.ts'

export default demonstrate({
  story:
    'The server needs 600 ms for a piece of work. It is asked for by a step that a user waits on, by a background job, and by a call that names no budget.',
  unprotected: 'Timeouts are switched off.',
  shows: ['packages/api-client/src/call/within.ts#within'],

  async run({ sandbox, isProtected, check }) {
    const api = sandbox.client({ interceptors: [withDeadlineHeader()] })
    const work = (value: string, timeout?: number): Promise<string> =>
      endOf(api.get('/lab/work', { query: { ms: 600, value }, timeout: isProtected && timeout }))

    const ends = await Promise.all([
      work('interactive', 250),
      work('background', 60_000),
      work('default'),
    ])

    const unnamed = (await sandbox.requests()).find(({ url }) => url.endsWith('default'))
    check('The interactive step, with 250 ms', ends[0], 'timeout')
    check('The background job, with a minute', ends[1], 'ok')
    check('The ms that a call gets by default', unnamed?.headers[headerNames.deadline], '10000')
  },
})
