import * as fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import {
  after,
  fail,
  finish,
  never,
  seeded,
  tick,
  useFakeTime,
  watch,
} from '../../test/fake-time.ts'
import { circuitBreaker, CircuitOpenError, failureRate } from '../index.ts'

useFakeTime()

const ok = () => 'ok'
async function repeat(breaker, times, task) {
  for (let call = 0; call < times; call++) await breaker.run(task).catch(String)
}

it('opens by default after 15 failures, fails fast, probes and closes', async () => {
  const states = []
  const breaker = circuitBreaker({ random: () => 1, onEvent: ({ state }) => states.push(state) })
  await repeat(breaker, 14, fail)
  expect(breaker.state).toBe('closed')
  await repeat(breaker, 1, fail)
  await expect(breaker.run(ok)).rejects.toMatchObject({ retryAfter: 10_000 })
  await tick(10_000)
  await repeat(breaker, 1, fail)
  await tick(10_000)
  await breaker.run(ok)
  expect(states).toEqual(['open', 'half-open', 'open', 'half-open', 'closed'])
})

it('limits probes, and hands on the place of a cancelled one', async () => {
  const breaker = circuitBreaker({ failures: 1, openFor: 100 })
  await repeat(breaker, 1, fail)
  await tick(100)
  const controller = new AbortController()
  watch(breaker.run(never, { signal: controller.signal }))
  await expect(breaker.run(ok)).rejects.toThrow(CircuitOpenError)
  controller.abort()
  await breaker.run(ok)
  expect(breaker.state).toBe('closed')
})

it('ignores cancellations, and an old call that fails after it has closed again', async () => {
  const breaker = circuitBreaker({ failures: 1, openFor: 100 })
  await repeat(breaker, 3, () => AbortSignal.abort().throwIfAborted())
  expect(breaker.state).toBe('closed')
  watch(breaker.run(() => after(500).then(fail)))
  await repeat(breaker, 1, fail)
  await tick(100)
  await breaker.run(ok)
  await tick(500)
  expect(breaker.state).toBe('closed')
})

it('stays isolated until it is reset', async () => {
  const breaker = circuitBreaker()
  breaker.isolate()
  await tick(1e9)
  await expect(breaker.run(ok)).rejects.toThrow(CircuitOpenError)
  breaker.reset()
  expect(await breaker.run(ok)).toBe('ok')
})

it('opens by rate, counting slow calls and only the window', async () => {
  const breaker = circuitBreaker({ strategy: failureRate({ minCalls: 4, slowAfter: 50 }) })
  await repeat(breaker, 3, fail)
  await tick(11_000)
  await repeat(breaker, 2, ok)
  await repeat(breaker, 1, fail)
  expect(breaker.state).toBe('closed')
  await finish(breaker.run(() => after(50)))
  expect(breaker.state).toBe('open')
})

it('never sticks, whatever the order of results, hangs and cancellations', async () => {
  const step = fc.record({
    outcome: fc.constantFrom(ok, fail, fail, never),
    lasts: fc.nat(300),
    abortAt: fc.option(fc.nat(300), { freq: 2 }),
    gap: fc.nat(120),
  })
  const probeCount = fc.integer({ min: 1, max: 3 })
  const property = fc.asyncProperty(
    fc.array(step, { size: 'medium' }),
    probeCount,
    async (steps, probes) => {
      const breaker = circuitBreaker({ failures: 2, openFor: 100, probes, random: () => 0.5 })
      for (const { outcome, lasts, abortAt, gap } of steps) {
        const controller = new AbortController()
        if (abortAt !== null) setTimeout(() => controller.abort(), abortAt)
        watch(breaker.run(() => after(lasts).then(outcome), { signal: controller.signal }))
        await tick(gap)
      }
      await vi.runAllTimersAsync()
      await tick(100)
      for (let call = 0; call < probes * 2; call++) await breaker.run(ok)
      expect(breaker.state).toBe('closed')
    },
  )
  await fc.assert(property, seeded)
})
