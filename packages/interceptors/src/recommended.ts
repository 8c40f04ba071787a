import type { Interceptor } from '@seawall/api-client'
import { invalid } from './destination/destination.ts'
import { withAuth, type AuthOptions, type TokenSource } from './auth/with-auth.ts'
import { withBreaker, type BreakerOptions } from './recovery/with-breaker.ts'
import { withCorrelation, type CorrelationOptions } from './observing/with-correlation.ts'
import { withDedupe, type DedupeOptions } from './sharing/with-dedupe.ts'
import { withIdempotency, type IdempotencyOptions } from './recovery/with-idempotency.ts'
import { withRetry, type RetryOptions } from './recovery/with-retry.ts'

/** Options, `false` to leave it out, or an interceptor made beforehand, whose state is then shared. */
type Slot<Options> = Options | Interceptor | false

export interface RecommendedOptions {
  /** A session, any token source, or the result of `withAuth`. */
  auth?: Slot<TokenSource & AuthOptions>
  /** The result of `withCache`. */
  cache?: Interceptor | false
  /** Run once for a call, outermost: error handlers, case conversion. */
  perCall?: readonly Interceptor[]
  /** Run for each attempt, innermost: envelope, CSRF, limits, logging. */
  perAttempt?: readonly Interceptor[]
  correlation?: Slot<CorrelationOptions>
  idempotency?: Slot<IdempotencyOptions>
  dedupe?: Slot<DedupeOptions>
  breaker?: Slot<BreakerOptions>
  retry?: Slot<RetryOptions>
}

function fill<Options>(
  create: (options: Options) => Interceptor,
  slot?: Slot<Options>,
): Interceptor | false {
  return slot === false || typeof slot === 'function'
    ? (slot as Interceptor | false)
    : create(slot as Options)
}

/** The interceptors that every client should have, in the one safe order. */
export function recommended(options: RecommendedOptions = {}): Interceptor[] {
  const { auth = false, cache = false, perCall = [], perAttempt = [] } = options
  if (cache && typeof cache !== 'function') invalid('cache', 'it must be the result of withCache')
  return [
    ...perCall,
    fill(withCorrelation, options.correlation),
    fill(withIdempotency, options.idempotency),
    fill(withAuth, auth),
    cache,
    fill(withDedupe, options.dedupe),
    fill(withBreaker, options.breaker),
    fill(withRetry, options.retry),
    ...perAttempt,
  ].filter((interceptor) => interceptor !== false)
}
