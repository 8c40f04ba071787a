import { getEventListeners } from 'node:events'
import { describe, expect, it, vi } from 'vitest'
import { fail, finish, never, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

const everything = () =>
  r.compose(
    r.fallback('spare', { shouldFallback: () => false }),
    r.timeout(60_000),
    r.failover(['only']),
    r.circuitBreaker(),
    r.retry({ jitter: 'none' }),
    r.rateLimit(r.tokenBucket({ limit: 2, window: 100 })),
    r.bulkhead({ limit: 1, maxWait: 5000 }),
    r.hedge({ delay: 20 }),
  )

describe('all policies together', () => {
  it('pass extra fields inward and turn a synchronous throw into a rejection', async () => {
    expect(await everything().run(({ extra }) => extra, { extra: 7 })).toBe(7)
    expect((await finish(everything().run(() => JSON.parse('{')))).error).toBeInstanceOf(
      SyntaxError,
    )
  })

  it.each([0, 10, 30, 60, 120])(
    'stop at once on an abort at %i ms, and leave nothing',
    async (ms) => {
      const controller = new AbortController()
      const { signal } = controller
      const task = vi.fn((context) => r.sleep(25, context.signal).then(fail))
      const policy = everything()
      const calls = Array.from({ length: 6 }, () => watch(policy.run(task, { signal })))
      await tick(ms)
      const sent = task.mock.calls.length
      controller.abort('stop')
      await tick()
      expect(calls).toEqual(Array(6).fill({ error: 'stop', at: ms }))
      expect([vi.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([0, 0])
      expect(task).toHaveBeenCalledTimes(sent)
    },
  )

  it('leave no timer or listener after success', async () => {
    const { signal } = new AbortController()
    await everything().run(() => 1, { signal })
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort').length]).toEqual([0, 0])
  })
})

it.each([
  ['attempts', () => r.retry({ attempts: 0 })],
  ['base', () => r.retry({ base: NaN })],
  ['jitter', () => r.retry({ jitter: 'some' })],
  ['ratio', () => r.retryBudget({ ratio: -1 })],
  ['timeout', () => r.timeout('5')],
  ['probes', () => r.circuitBreaker({ probes: 1.5 })],
  ['threshold', () => r.failureRate({ threshold: 50 })],
  ['queue', () => r.bulkhead({ queue: -1 })],
  ['delay', () => r.hedge({ delay: -1 })],
  ['providers', () => r.failover([])],
  ['limiter', () => r.rateLimit()],
  ['limit', () => r.tokenBucket({ limit: -1 })],
  ['limit', () => r.leakyBucket()],
  ['window', () => r.fixedWindow({ limit: 1, window: 0 })],
  ['ttl', () => r.createCache({ ttl: NaN })],
  ['maxSize', () => r.batch(never, { maxSize: 0 })],
  ['ms', () => r.debounce(never, -1)],
  ['scope', () => r.createOutbox({ send: never })],
  ['beta', () => r.createFlags({ defaults: { beta: { rollout: 101 } } })],
  ['level', () => r.createLogger({ level: 'loud' })],
  ['target', () => r.createMonitor({ slo: { target: 99 } })],
])('names a bad %s when it is made', (name, make) => {
  expect(make).toThrow(new RegExp(`^${name} must be`))
})
