import { recommended, withCache, withLogging, withPolicy } from '@seawall/interceptors'
import { bulkhead, createLogger, type LogRecord } from '@seawall/resilience'
import { dependencyOf as dependency } from '@/api/dependency.ts'
import { atLeast, demonstrate, endOf, matching } from '../runner/index.ts'

export default demonstrate({
  summary:
    'One call fails and is retried, a second is answered from the cache, and a third opens a breaker. All of it goes to one logger.',
  unprotected: 'Each event is logged as a sentence, with no fields.',
  shows: ['packages/interceptors/src/observing/with-logging.ts#HttpLogEvent'],

  async run({ sandbox, isProtected, check, text }) {
    const { user } = await sandbox.guest()
    const records: LogRecord[] = []
    const logger = createLogger({
      environment: 'demo',
      component: 'api',
      sinks: [(record) => records.push(record)],
    })
    const log = (level: 'info' | 'warn' | 'error', event: string, fields: object): void =>
      isProtected
        ? logger[level](event, { ...fields, user: user.id })
        : logger[level](`${event} happened for ${user.id}`)

    const api = sandbox.client({
      interceptors: recommended({
        cache: withCache({
          scope: () => user.id,
          onEvent: ({ source }) => source === 'cache' && log('info', 'cache.hit', { source }),
        }),
        retry: {
          attempts: 2,
          onEvent: ({ type }) => log('warn', 'call.decided', { decision: type }),
        },
        breaker: {
          failures: 1,
          dependency,
          onEvent: (event, dependency) => log('error', 'breaker.changed', { ...event, dependency }),
        },
        perAttempt: [
          withPolicy(bulkhead({ limit: 1 })),
          withLogging({
            dependency,
            onEvent: ({ level, event, ...fields }) =>
              level !== 'debug' && log(level, event, fields),
          }),
        ],
      }),
    })

    const read = (): Promise<unknown> =>
      api.get('/lab/version', { query: { cacheControl: 'max-age=60' } })
    await sandbox.script('lab', { status: 503 })
    await Promise.all([api.get('/categories'), read()])
    await read()
    await sandbox.faults({ reviews: { failRate: 1 } })
    await endOf(api.get('/reviews', { retry: false }))

    const find = (event: string): Partial<LogRecord> =>
      records.find((record) => record.event === event) ?? {}
    const failure = find('http.failure')
    const pick = (...names: string[]): unknown[] => names.map((name) => failure[name])
    const [sent] = await sandbox.requests('lab')
    text('The record of the failed attempt', failure)

    check('Time, with its zone', failure.time, matching(/^[\d-]+T[\d:.]+Z$/, 'ISO 8601 in UTC'))
    check('Severity, environment, component', pick('severity', 'environment', 'component'), [
      'error',
      'demo',
      'api',
    ])
    check('Dependency, method, route', pick('dependency', 'method', 'route'), [
      'lab',
      'GET',
      matching(/^\/api\/lab\/version/, 'the path'),
    ])
    check('Status and category', pick('status', 'category'), [503, 'server'])
    check(
      'Correlation id, as the server got it',
      failure.correlationId,
      sent?.headers['x-correlation-id'],
    )
    check('User', failure.user, matching(/^u-\w+$/, 'a pseudonym'))
    check('The user’s id is in the logs', JSON.stringify(records).includes(user.id), false)
    check(
      'Duration, first byte, queue wait, size',
      pick('duration', 'firstByte', 'queueWait', 'size'),
      [atLeast(0), atLeast(0), atLeast(0), atLeast(1)],
    )
    check('Answers that took one retry', records.filter(({ retries }) => retries === 1).length, 1)
    check('The decision', find('call.decided').decision, 'retry')
    check('The cache hit', find('cache.hit').source, 'cache')
    check('The breaker’s new state', find('breaker.changed').state, 'open')
  },
})
