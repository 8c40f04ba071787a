import type { ClockOption } from '../time/clock.ts'

export interface LimitDecision {
  allowed: boolean
  /** The most that can be taken at once, at the present health. */
  limit: number
  /** The period of the limit, in ms. */
  window: number
  remaining: number
  /** Ms until the whole allowance is back. */
  reset: number
  /** Ms until the call would be allowed. 0 when it is. */
  retryAfter: number
  /** Ms for which an allowed call must be held: its turn in a leaky bucket, or a soft limit. */
  delay: number
  /** Under `layered`: the layer that refused, or else the hard one with the least left. */
  scope?: string
  /** Under `layered`: the decision of each layer that applies. */
  layers?: LimitDecision[]
}

/** What `rateLimit` needs of a limiter. */
export interface Limiter<Key = string> {
  take(key?: Key, weight?: number): LimitDecision | Promise<LimitDecision>
}

/** A limiter that counts in this process, and so answers at once. */
export interface LocalLimiter<Key = string> extends Limiter<Key> {
  /** Spends `weight` (default 1) if there is room. A refusal spends nothing. */
  take(key?: Key, weight?: number): LimitDecision
  /** Whether `take` would allow the call, and what is left now. Spends nothing. */
  peek(key?: Key, weight?: number): LimitDecision
  /** For `layered` and `redisLimiter`. What it returns is not part of the API. */
  claims(key: Key | undefined, weight: number): unknown[]
}

export interface LimiterOptions extends ClockOption {
  /** How much may be taken in one window. */
  limit: number
  /** In ms. Default: 1000. */
  window?: number
  /** From 0 to 1, read at each call. The limit is multiplied by it. Default: always 1. */
  health?: () => number
  /** The share of the limit that stays at the worst health. Default: 0.1. */
  minShare?: number
  /** The most keys. The one used longest ago is forgotten, and starts afresh. Default: 50 000. */
  maxKeys?: number
  onEvent?: (event: { type: 'refuse'; key: string; retryAfter: number }) => void
}

export interface BucketOptions extends LimiterOptions {
  /** The size of the bucket. Default: `limit`. */
  capacity?: number
}

/** One call's demand on one counter. */
export interface Claim {
  model: 'fixed' | 'sliding' | 'token' | 'leaky'
  key: string
  weight: number
  limit: number
  capacity: number
  window: number
  scope?: string
  /** Set on a soft layer: the longest hold, in ms. */
  maxDelay?: number
  counters: Counters
}

/** A window's pairs of expiry and amount, or a bucket's time and level. */
export type Counter = readonly number[]

export interface Counters {
  now(): number
  get(key: string): Counter
  set(key: string, counter: Counter): void
  refused?: LimiterOptions['onEvent']
}
