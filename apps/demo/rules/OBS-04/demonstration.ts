import type { LogLine, Metrics } from '@seawall/demo-api/contract'
import { recommended, withCache, withMonitor } from '@seawall/interceptors'
import { bulkhead, createMonitor, fallback, type DependencyMetrics } from '@seawall/resilience'
import { dependencyOf as dependency } from '@/api/dependency.ts'
import { atLeast, containing, demonstrate, endOf, matching, times } from '../runner/index.ts'
import { productPage } from '../sandbox/index.ts'

export default demonstrate({
  summary:
    'A known mix of traffic goes through a monitored client: ten reads of which one is slow and two fail, a retry, a cache hit, a 429, a fallback, a queue and two journeys. The metrics must give that mix back. Last, the shop is browsed, and its operations page shows what the tab has measured.',
  unprotected: 'The client does not feed the monitor.',
  shows: [
    'apps/demo/src/api/monitor.ts',
    'packages/interceptors/src/observing/with-monitor.ts#withMonitor',
  ],

  async run({ sandbox, newSandbox, isProtected, openShop, check, table }) {
    const monitor = createMonitor()
    const api = sandbox.client({
      interceptors: recommended({
        cache: withCache({ scope: () => 'guest' }),
        dedupe: false,
        retry: { dependency },
        perCall: isProtected ? [withMonitor(monitor, { dependency })] : [],
      }),
    })

    await sandbox.script('config', { delay: 150 }, { status: 500, times: 2 })
    const queue = bulkhead({ limit: 4 })
    const reads = times(10, () => endOf(queue.run(() => api.get('/config', { retry: false }))))
    monitor.gauge('config', { queueDepth: queue.queued })
    await reads

    await sandbox.script('lab', { status: 429, headers: { 'retry-after': '0' } })
    const version = { query: { cacheControl: 'max-age=60' } }
    await api.get('/lab/version', version)
    await api.get('/lab/version', version)

    await sandbox.faults({ reviews: { failRate: 1 } })
    await fallback([], { onEvent: () => monitor.count('reviews', 'fallbacks') }).run(() =>
      api.get('/reviews', { retry: false }),
    )

    await sandbox.script('harborpay', {}, { status: 500 })
    for (const correlationId of ['first-purchase', 'second-purchase']) {
      const journey = monitor.policy('journey: purchase').run(async () => {
        await api.get('/categories', { correlationId })
        await api.get('/harborpay/availability', { correlationId, retry: false })
      })
      await endOf(journey)
    }

    const { dependencies } = monitor.snapshot()
    const of = (name: string): Partial<DependencyMetrics> =>
      dependencies.find((one) => one.dependency === name) ?? {}
    const { calls, errorRate, p50 = NaN, p95 = NaN, p99 = NaN, queueDepth } = of('config')
    const { retries, cacheHits, throttled } = of('lab')
    check('Volume and error rate', { calls, errorRate }, { calls: 10, errorRate: 0.2 })
    check('p50 ≤ p95 ≤ p99', p50 <= p95 && p95 <= p99, true)
    check('p99 shows the slow call, in ms', p99, atLeast(140))
    check(
      'Retries, cache hits, limits',
      { retries, cacheHits, throttled },
      { retries: 1, cacheHits: 1, throttled: 1 },
    )
    check('Fallbacks', of('reviews').fallbacks, 1)
    check('Queue depth', queueDepth, 6)
    check('Journeys that failed', of('journey: purchase').errorRate, 0.5)

    const query = { correlationId: 'first-purchase' }
    const action = await sandbox.plain.get<LogLine[]>('/ops/logs', { query })
    check('Calls for one action', action.length, 2)
    const { thirdParties } = await sandbox.plain.get<Metrics>('/ops/metrics')
    const isOutside = (name: string): boolean => thirdParties.some((party) => party === name)
    check('Counted as third parties', dependencies.map((one) => one.dependency).filter(isOutside), [
      'harborpay',
    ])
    table(
      'The monitor, with times in ms',
      dependencies.map(({ dependency, calls, errorRate, p50, p95, p99 }) => ({
        dependency,
        calls,
        errorRate,
        p50,
        p95,
        p99,
      })),
    )

    await sandbox.script('stock', { delay: 120 })
    const started = performance.now()
    const { headers } = await api.request({ method: 'GET', url: '/stock?id=stove' })
    const total = performance.now() - started
    const spans = [...(headers.get('server-timing') ?? '').matchAll(/(\w+);dur=([\d.]+)/g)].map(
      ([, span, ms]) => ({ span, ms: Number(ms) }),
    )
    const rest = total - spans.reduce((sum, { ms }) => sum + ms, 0)
    table('Where one call’s time went', [...spans, { span: 'network and browser', ms: rest }])
    check(
      'The trace’s spans',
      spans.map(({ span }) => span),
      containing('app'),
    )
    check(
      'It finds the injected wait, in ms',
      spans.find(({ span }) => span === 'fault')?.ms,
      atLeast(120),
    )

    const shop = await openShop(productPage, { sandbox: newSandbox('The shop') })
    await shop.go('/operations?source=tab')
    check(
      'The shop’s own services, and then third parties',
      shop.text(),
      matching(
        /Our services.*reviews.*Third parties.*delivery/i,
        'reviews in the first group, delivery in the second',
      ),
    )
  },
})
