import { fixedWindow, leakyBucket, slidingWindow, tokenBucket } from '@seawall/resilience'
import { between, demonstrate, histogram } from '../runner/index.ts'
import { burst } from '../parts/burst.ts'

const models = {
  'fixed window': fixedWindow,
  'sliding window': slidingWindow,
  'leaky bucket': leakyBucket,
  'token bucket': tokenBucket,
}
type Model = keyof typeof models

/** 40 calls in one second, across the edge of a window at 2,000 ms. */
const arrivals = Array.from({ length: 40 }, (_, index) => 1500 + index * 25)

/** The ms at which each admitted call goes on to the service. */
function passedBy(model: Model): number[] {
  let now = 0
  const clock = { now: () => now, setTimer: () => () => undefined }
  const limiter = models[model]({ limit: 5, window: 2000, clock })
  return arrivals.flatMap((arrival) => {
    now = arrival
    const { allowed, delay } = limiter.take()
    return allowed ? [now + delay] : []
  })
}

export default demonstrate({
  summary:
    'Four limiters each allow 5 calls in 2 seconds. On a simulated clock, each meets the same burst of 40 calls across the edge of a window. Then the server’s own sliding window and leaky bucket get real bursts.',
  unprotected: 'No limiter stands before the simulated service.',
  shows: ['packages/resilience/src/limiters/models.ts'],

  async run({ sandbox, isProtected, contrast, plot, check }) {
    const names = Object.keys(models) as Model[]
    const passed = (model: Model, hasRule = isProtected): number[] =>
      hasRule ? passedBy(model) : arrivals

    const counts = await contrast('Calls that reach the service, of 40', (_, hasRule) =>
      Promise.resolve(
        Object.fromEntries(names.map((name) => [name, passed(name, hasRule).length])),
      ),
    )
    const rows = [
      ['no limiter', arrivals] as const,
      ...names.map((name) => [name, passed(name)] as const),
    ]
    plot({
      title: 'Calls that reach the service in each 100 ms',
      x: { unit: 'ms', step: 100 },
      series: rows.map(([name, moments]) => ({ name, values: histogram(moments, 100, 40) })),
    })

    const leaked = passed('leaky bucket')
    const gaps = new Set(
      leaked.slice(1).map((moment, index) => Math.round(moment - leaked[index]!)),
    )
    check('A fixed window passes twice its limit at an edge', counts['fixed window'], 10)
    check('A sliding window never passes more than its limit', counts['sliding window'], 5)
    check('A token bucket passes its capacity, and then its refill', counts['token bucket'], 7)
    check('A leaky bucket spaces calls evenly, by these ms', [...gaps], [400])

    const onServer = (model: string): Promise<object> =>
      burst(sandbox.plain, 6, { url: `/lab/limiters/${model}` })
    check('The server’s sliding window', await onServer('sliding-window'), {
      admitted: 5,
      slowed: 0,
      refusedBy: ['route'],
    })
    const { slowed } = await burst(sandbox.plain, 3, { url: '/lab/limiters/leaky-bucket' })
    check('Calls of three that the server’s leaky bucket holds back', slowed, between(1, 2))
  },
})
