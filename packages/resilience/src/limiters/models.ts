import { systemClock } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { Lru } from '../collections/lru.ts'
import { check, checkCount, checkPositive, checkShare } from '../options.ts'
import { defineLimiter } from './decide.ts'
import type {
  BucketOptions,
  Claim,
  Counter,
  Counters,
  LimiterOptions,
  LocalLimiter,
} from './types.ts'

function createLimiter(model: Claim['model'], options: BucketOptions): LocalLimiter {
  const {
    limit,
    window = 1000,
    capacity = limit,
    health,
    minShare = 0.1,
    maxKeys = 50_000,
    onEvent,
    clock = systemClock,
  } = { ...options }
  checkPositive({ limit, window, capacity })
  checkShare({ minShare })
  checkCount({ maxKeys })
  const stored = new Lru<string, Counter>(maxKeys)
  let latest = -Infinity
  let setBack = 0
  const counters: Counters = {
    // Never runs backwards: a clock that is set back would otherwise lock every key out.
    now() {
      const now = clock.now()
      setBack = Math.max(setBack, latest - now)
      return (latest = now + setBack)
    },
    get: (key) => stored.get(key) ?? [],
    set: (key, counter) => stored.set(key, counter),
    refused: contain(onEvent),
  }

  return defineLimiter<string>((key = '', weight) => {
    // Such a call could wait for ever.
    if (weight > capacity) check({ weight }, `at most ${capacity}`, () => false)
    const share = health ? Math.min(1, Math.max(minShare, health() || 0)) : 1
    const room = share < 1 ? Math.max(weight, Math.floor(capacity * share)) : capacity
    return [{ model, key, weight, window, counters, limit: limit * share, capacity: room }]
  })
}

/** Counts from each multiple of `window` on the clock. Twice the limit can pass around an edge. */
export function fixedWindow(options: LimiterOptions): LocalLimiter {
  return createLimiter('fixed', { ...options, capacity: undefined })
}

/** Never allows more than `limit` in any stretch of `window` ms. */
export function slidingWindow(options: LimiterOptions): LocalLimiter {
  return createLimiter('sliding', { ...options, capacity: undefined })
}

/** Allows a burst of `capacity` at once, and refills evenly at `limit` for each window. */
export function tokenBucket(options: BucketOptions): LocalLimiter {
  return createLimiter('token', options)
}

/** Accepts a burst of `capacity`, and gives each call the `delay` that spaces them evenly. */
export function leakyBucket(options: BucketOptions): LocalLimiter {
  return createLimiter('leaky', options)
}
