import { expect, it, vi } from 'vitest'
import { useFakeTime, watch } from '../../test/fake-time.ts'
import { fixedWindow, leakyBucket, rateLimit, tokenBucket } from '../index.ts'

useFakeTime()

async function starts(policy, contexts) {
  const calls = contexts.map((context) => watch(policy.run(() => Date.now(), context)))
  await vi.runAllTimersAsync()
  return calls.map(({ value, error, at }) => value ?? `${error.name} at ${at}`)
}

it('waits in order, so that a light call does not starve a heavy one', async () => {
  const policy = rateLimit(tokenBucket({ limit: 2, window: 200 }))
  const contexts = [{ weight: 2 }, { weight: 2 }, {}, { key: 'other' }]
  expect(await starts(policy, contexts)).toEqual([0, 200, 300, 0])
})

it('spaces calls evenly through a leaky bucket', async () => {
  const policy = rateLimit(leakyBucket({ limit: 10 }))
  expect(await starts(policy, [{}, {}, {}])).toEqual([0, 100, 200])
})

it.each([
  [{ maxWait: 0 }, {}],
  [{ maxWait: 999 }, {}],
  [{}, { deadline: 500 }],
])('refuses at once a wait that is too long (%o, %o)', async (options, context) => {
  const policy = rateLimit(fixedWindow({ limit: 2 }), options)
  expect(await starts(policy, [{}, {}, context])).toEqual([0, 0, 'RateLimitError at 0'])
})

it('bounds its queue', async () => {
  const policy = rateLimit(fixedWindow({ limit: 1 }), { queue: 1 })
  expect(await starts(policy, [{}, {}, {}])).toEqual([0, 1000, 'RateLimitError at 0'])
})
