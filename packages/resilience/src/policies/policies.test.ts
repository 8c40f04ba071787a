import { getEventListeners } from 'node:events'
import { describe, expect, it, vi } from 'vitest'
import { after, boom, fail, finish, never, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import * as r from '../index.ts'

useFakeTime()

describe('timeout', () => {
  it('ends the wait for a task that ignores its signal, and aborts it', async () => {
    const task = vi.fn(never)
    const { error, at } = await finish(r.timeout(50).run(task))
    expect(error).toBeInstanceOf(r.TimeoutError)
    expect([at, task.mock.calls[0][0].signal.reason]).toEqual([50, error])
  })

  it('is a total deadline outside retry', async () => {
    const policy = r.compose(r.timeout(250), r.retry({ base: 0, attempts: 9 }), r.timeout(100))
    expect(await finish(policy.run(never))).toMatchObject({ at: 250, error: { timeout: 250 } })
  })

  it('does not start a task whose deadline has passed', async () => {
    const task = vi.fn()
    await expect(r.timeout().run(task, { deadline: 0 })).rejects.toThrow(r.TimeoutError)
    expect(task).not.toHaveBeenCalled()
  })

  it('takes a duration that setTimeout cannot', async () => {
    expect((await finish(r.timeout(2 ** 33).run(never))).at).toBe(2 ** 33)
  })
})

describe('hedge', () => {
  it('takes the first success and aborts only the loser', async () => {
    const task = vi.fn(({ attempt }) => after(attempt ? 10 : 900, attempt))
    expect(await finish(r.hedge({ delay: 100 }).run(task))).toEqual({ value: 1, at: 110 })
    expect(task.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, false])
  })

  it('fails only when no copy is left', async () => {
    const task = ({ attempt }) => after(attempt ? 10 : 500).then(fail)
    expect(await finish(r.hedge({ delay: 100 }).run(task))).toEqual({ error: boom, at: 500 })
  })

  it('stops at its budget', async () => {
    const task = vi.fn(() => after(900))
    const budget = r.retryBudget({ capacity: 1 })
    await finish(r.hedge({ delay: 10, attempts: 5, budget }).run(task))
    expect(task).toHaveBeenCalledTimes(2)
  })
})

describe('fallback and failover', () => {
  it('substitutes for a failure or a refusal, but not for a cancellation', async () => {
    expect(await r.fallback('spare').run(fail)).toBe('spare')
    const refuse = () => Promise.reject(new r.CircuitOpenError())
    expect(await r.fallback((error) => error.name).run(refuse)).toBe('CircuitOpenError')
    const cancel = () => AbortSignal.abort().throwIfAborted()
    await expect(r.fallback(1).run(cancel)).rejects.toMatchObject({ name: 'AbortError' })
    await expect(r.fallback(1, { shouldFallback: () => false }).run(fail)).rejects.toBe(boom)
  })

  it('skips a provider whose own breaker is open', async () => {
    const policy = r.failover(['a', 'b'], { policy: () => r.circuitBreaker({ failures: 1 }) })
    const task = vi.fn(({ provider }) => (provider === 'a' ? fail() : provider))
    expect([await policy.run(task), await policy.run(task)]).toEqual(['b', 'b'])
    expect(task.mock.calls.map(([{ provider }]) => provider)).toEqual(['a', 'b', 'b'])
  })

  it('does not repeat elsewhere a write that may have happened', async () => {
    const task = vi.fn(() => Promise.reject({ outcomeUnknown: true }))
    await expect(r.failover(['a', 'b']).run(task)).rejects.toEqual({ outcomeUnknown: true })
    expect(task).toHaveBeenCalledOnce()
  })
})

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
