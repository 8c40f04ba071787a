import * as fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { after, fail, finish, seeded, tick, useFakeTime, watch } from '../../test/fake-time.ts'
import { bulkhead } from '../index.ts'

useFakeTime()

it('serves by priority, sheds the newest of the least important, and refuses when full', async () => {
  const policy = bulkhead({ limit: 1, queue: 3 })
  const calls = [0, 0, 0, 1, 2, 0].map((priority) =>
    watch(policy.run(() => after(10), { priority })),
  )
  await vi.runAllTimersAsync()
  expect(calls.map(({ error, at }) => error?.reason ?? at)).toEqual([
    10,
    40,
    'shed',
    30,
    20,
    'full',
  ])
})

it('bounds the wait by maxWait and by the deadline', async () => {
  const policy = bulkhead({ limit: 1, maxWait: 50 })
  watch(policy.run(() => after(100)))
  const hurried = watch(policy.run(fail, { deadline: 20 }))
  expect(await finish(policy.run(fail))).toMatchObject({ at: 50, error: { reason: 'expired' } })
  expect(hurried).toMatchObject({ at: 20, error: { reason: 'expired' } })
})

it('never runs more than its limit and never leaks a slot', async () => {
  const step = fc.record({
    lasts: fc.nat(30),
    fails: fc.boolean(),
    priority: fc.nat(2),
    abortAt: fc.option(fc.nat(40), { freq: 2 }),
    gap: fc.nat(8),
  })
  const property = fc.asyncProperty(
    fc.array(step, { size: 'medium' }),
    fc.nat(4),
    async (steps, queue) => {
      const policy = bulkhead({ limit: 2, queue, maxWait: 25 })
      const calls = []
      let running = 0
      let peak = 0
      for (const { lasts, fails, priority, abortAt, gap } of steps) {
        const controller = new AbortController()
        if (abortAt !== null) setTimeout(() => controller.abort(), abortAt)
        const task = async () => {
          peak = Math.max(peak, ++running)
          await after(lasts)
          running--
          if (fails) await fail()
        }
        calls.push(watch(policy.run(task, { priority, signal: controller.signal })))
        expect(policy.queued).toBeLessThanOrEqual(queue)
        await tick(gap)
      }
      await vi.runAllTimersAsync()
      expect(peak).toBeLessThanOrEqual(2)
      expect([policy.active, policy.queued]).toEqual([0, 0])
      expect(calls.filter((call) => !('at' in call))).toEqual([])
    },
  )
  await fc.assert(property, seeded)
})
