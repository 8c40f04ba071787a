import { withLogging, type HttpLogEvent } from '@seawall/interceptors'
import { atLeast, demonstrate, endOf, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'A slow call and a failing one go through the logger, which prints here in place of the console. Then a plain axios instance makes a call with the native loggers, which print to the real console.',
  unprotected: 'The client has no logger.',
  shows: [
    'packages/interceptors/src/observing/with-logging.ts#toLine',
    'packages/interceptors/src/axios/log.ts',
  ],

  async run({ sandbox, isProtected, check, text }) {
    const lines: string[] = []
    const events: HttpLogEvent[] = []
    const logging = withLogging({
      print: (line) => lines.push(line),
      onEvent: (event) => events.push(event),
    })
    const api = sandbox.client({ interceptors: isProtected ? [logging] : [] })

    await sandbox.script('categories', { delay: 150 })
    await api.get('/categories')
    await endOf(api.post('/orders'))

    text('The log', lines.join('\n'))
    check('The lines', lines, [
      '→ GET /api/categories',
      matching(/^← GET \/api\/categories 200 \d+ ms$/, '← GET /api/categories 200 … ms'),
      '→ POST /api/orders',
      matching(/^← POST \/api\/orders 401 .* \d+ ms$/, '← POST /api/orders 401 … ms'),
    ])
    check('Ms logged for the answer that was held for 150', events[1]?.duration, atLeast(145))

    // A production build has the native loggers for this run alone, so they load here.
    const { logRequest, logResponse } = await import('@seawall/interceptors/axios')
    const instance = sandbox.axios()
    const { request, response } = instance.interceptors
    request.use(logRequest)
    response.use(logResponse)

    const before = Date.now()
    const { config } = await instance.get('/categories')
    check(
      'Ms from the call to its metadata.startTime',
      Number(config.metadata?.startTime) - before,
      atLeast(0),
    )
  },
})
