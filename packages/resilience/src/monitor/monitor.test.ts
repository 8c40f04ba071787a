import { expect, it, vi } from 'vitest'
import { after, fail, finish, useFakeTime } from '../../test/fake-time.ts'
import { createMonitor } from '../index.ts'

useFakeTime()

function seconds(count, each) {
  for (let second = 0; second < count; second++) {
    each(second)
    vi.advanceTimersByTime(1000)
  }
}
function traffic(monitor, sample) {
  return () => {
    for (let call = 0; call < 5; call++)
      monitor.record('pay', { ok: true, duration: 10, ...sample })
  }
}

it('gives rates and percentiles for each dependency, over the window', () => {
  const monitor = createMonitor()
  for (let duration = 1; duration <= 1000; duration++)
    monitor.record('a', { ok: duration > 100, duration })
  monitor.count('b', 'cacheHits', 2)
  const [a, b] = monitor.snapshot().dependencies
  expect([a.calls, a.errorRate, Math.round(a.burnRate), b.cacheHits]).toEqual([1000, 0.1, 10, 2])
  for (const [name, exact] of Object.entries({ p50: 500, p95: 950, p99: 990 })) {
    expect(Math.abs(a[name] / exact - 1)).toBeLessThan(0.025)
  }
  vi.advanceTimersByTime(1e12)
  const [later] = monitor.snapshot().dependencies
  expect([later.calls, later.series.length]).toEqual([0, 30])
})

it('does not alert on a blip, or on a few lone failures', () => {
  const monitor = createMonitor({ interval: 1000 })
  seconds(2, traffic(monitor, { ok: false }))
  seconds(1, traffic(monitor))
  seconds(5, () => monitor.record('pay', { ok: false, duration: 1 }))
  expect(monitor.snapshot().incidents).toEqual([])
})

it('alerts on a sustained burn, and times the incident', () => {
  const monitor = createMonitor({
    interval: 1000,
    logsUrl: (alert) => `/logs/${alert.correlationId}`,
  })
  seconds(2, traffic(monitor))
  seconds(4, traffic(monitor, { ok: false, correlationId: 'c1' }))
  expect(monitor.snapshot().alerts).toMatchObject([
    { kind: 'burn', severity: 'critical', since: 2000, lastGoodAt: 1000, logsUrl: '/logs/c1' },
  ])
  expect([monitor.acknowledge(1), monitor.acknowledge(2)]).toEqual([true, false])
  seconds(3, traffic(monitor))
  expect(monitor.snapshot()).toMatchObject({
    alerts: [],
    incidents: [
      { startedAt: 2000, timeToDetect: 3000, timeToAcknowledge: 4000, timeToRecover: 6000 },
    ],
  })
})

it.each([
  ['latency', (monitor) => traffic(monitor, { duration: 2000 })],
  ['throttling', (monitor) => () => monitor.count('pay', 'throttled')],
  ['fallbacks', (monitor) => () => monitor.count('pay', 'fallbacks')],
  ['retry-budget', (monitor) => () => monitor.count('pay', 'budgetSpent')],
  ['breaker', (monitor) => (second) => second || monitor.gauge('pay', { breaker: 'open' })],
  ['queue', (monitor) => (second) => monitor.gauge('pay', { queueDepth: second + 1 })],
])('alerts on lasting %s', (kind, trouble) => {
  const monitor = createMonitor({ interval: 1000 })
  seconds(3, trouble(monitor))
  expect(monitor.snapshot().alerts).toMatchObject([{ kind }])
})

it('records through a policy, and forgets the quietest dependency', async () => {
  const monitor = createMonitor({ maxDependencies: 1 })
  monitor.count('old', 'retries')
  const policy = monitor.policy('a')
  await finish(policy.run(() => after(100).then(fail)))
  await finish(policy.run(() => AbortSignal.abort().throwIfAborted()))
  expect(monitor.snapshot().dependencies).toMatchObject([
    { dependency: 'a', calls: 1, failures: 1 },
  ])
})
