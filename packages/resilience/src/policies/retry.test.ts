import { describe, expect, it, vi } from 'vitest'
import { boom, fail, finish, seededRandom, useFakeTime } from '../../test/fake-time.ts'
import { circuitBreaker, CircuitOpenError, compose, retry, retryBudget } from '../index.ts'

useFakeTime()

async function delays(options, error = boom) {
  const seen = []
  const onEvent = (event) => seen.push(event.delay ?? event.reason)
  await finish(retry({ attempts: 5, ...options, onEvent }).run(() => Promise.reject(error)))
  return seen
}
const waitFor = (retryAfter) => Object.assign(new Error('later'), { retryAfter })

it('counts attempts from 0 and ends with the last error', async () => {
  const { error } = await finish(retry().run(({ attempt }) => Promise.reject(attempt)))
  expect(error).toBe(2)
})

it.each([
  ['none', [100, 200, 400, 500]],
  ['full', [50, 100, 200, 250]],
  ['equal', [75, 150, 300, 375]],
  ['decorrelated', [200, 350, 500, 500]],
])('waits with %s jitter', async (jitter, waits) => {
  expect(await delays({ jitter, cap: 500, random: () => 0.5 })).toEqual([...waits, 'attempts'])
})

it('never shortens a dictated wait, even past the cap', async () => {
  const [wait] = await delays({ cap: 100, random: () => 0 }, waitFor(5000))
  expect(wait).toBe(5000)
})

it('fails at once when the wait would pass maxElapsed or the deadline', async () => {
  expect(await delays({}, waitFor(3_600_000))).toEqual(['elapsed'])
  const run = retry({ jitter: 'none' }).run(fail, { deadline: 50 })
  expect(await finish(run)).toEqual({ error: boom, at: 0 })
})

it('leaves cancellations, local refusals and what shouldRetry refuses', async () => {
  expect(await delays({}, new DOMException('', 'AbortError'))).toEqual([])
  expect(await delays({}, new CircuitOpenError(1))).toEqual([])
  expect(await delays({ shouldRetry: () => false })).toEqual([])
})

it('refills a shared budget with success alone', async () => {
  const budget = retryBudget({ capacity: 1, ratio: 0.1 })
  expect(await delays({ budget, jitter: 'none' })).toEqual([100, 'budget'])
  for (let call = 0; call < 10; call++) await retry({ budget }).run(() => 1)
  expect(budget.available).toBe(1)
})

it('is not disturbed by a listener that throws', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const policy = retry({ onEvent: () => JSON.parse('{') })
  const { value } = await finish(policy.run(({ attempt }) => (attempt ? 'ok' : fail())))
  expect([value, printed.mock.calls.length]).toEqual(['ok', 1])
  printed.mockRestore()
})

describe('the defaults, under a breaker and with a budget', () => {
  async function simulate(calls, atOnce, task) {
    const random = seededRandom()
    const policy = compose(circuitBreaker({ random }), retry({ budget: retryBudget(), random }))
    const totals = { started: 0, sent: 0, succeeded: 0 }
    const send = async (context) => {
      totals.sent++
      await new Promise((resolve) => setTimeout(resolve, 5))
      return task(context, random)
    }
    const worker = async () => {
      while (totals.started++ < calls) await policy.run(send).then(() => totals.succeeded++, String)
    }
    await finish(Promise.all(Array.from({ length: atOnce }, worker)))
    return totals
  }

  it('get twelve parallel calls past one failure each', async () => {
    expect((await simulate(12, 12, ({ attempt }) => attempt || fail())).succeeded).toBe(12)
  })

  it('complete 97% of calls when one request in five fails', async () => {
    const { succeeded } = await simulate(2000, 30, (_, random) => random() >= 0.2 || fail())
    expect(succeeded).toBeGreaterThanOrEqual(1940)
  })

  it('send at most 330 requests for 300 calls to a dead dependency', async () => {
    expect((await simulate(300, 30, fail)).sent).toBeLessThanOrEqual(330)
  })
})
