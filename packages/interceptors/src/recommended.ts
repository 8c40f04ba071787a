import type { Interceptor } from '@seawall/api-client'
import type { TokenSource } from './auth/token-source.ts'
import { withAuth, type AuthInterceptor, type AuthOptions } from './auth/with-auth.ts'
import { invalid } from './invalid.ts'
import type { CallEvent } from './observing/events.ts'
import type { Inspector } from './observing/inspector.ts'
import { withCorrelation, type CorrelationOptions } from './observing/with-correlation.ts'
import { withAttemptEvents, withCallEvents } from './observing/with-events.ts'
import { breakerBefore, type BreakerOptions } from './recovery/breaker/with-breaker.ts'
import type { RetryOptions } from './recovery/retry/options.ts'
import { withRetry } from './recovery/retry/with-retry.ts'
import { withIdempotency, type IdempotencyOptions } from './writes/with-idempotency.ts'
import type { CacheInterceptor } from './sharing/cache/types.ts'
import { withDedupe, type DedupeOptions } from './sharing/with-dedupe.ts'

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
  /** Called with each step of each call. Without a listener no event is built. */
  onEvent?: (event: CallEvent) => void
  /** The result of `createDevtools`. */
  devtools?: Inspector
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
  const { cache = false, perCall = [], perAttempt = [], devtools } = options
  if (cache && typeof cache !== 'function') invalid('cache', 'it must be the result of withCache')
  const auth = fill(withAuth, options.auth ?? false)
  const retry = fill(withRetry, options.retry)
  const listeners = [options.onEvent, devtools?.onEvent].filter((listener) => !!listener)
  const hasListener = listeners.length > 0

  const interceptors = [
    hasListener && withCallEvents(listeners),
    ...perCall,
    fill(withCorrelation, options.correlation),
    fill(withIdempotency, options.idempotency),
    auth,
    cache,
    fill(withDedupe, options.dedupe),
    fill((given: BreakerOptions) => breakerBefore(retry, given), options.breaker),
    retry,
    ...perAttempt,
    hasListener && withAttemptEvents(devtools?.aroundAttempt),
  ].filter((interceptor) => interceptor !== false)

  const source = auth ? (auth as AuthInterceptor).source : undefined
  if (cache && source) (cache as CacheInterceptor).clearOnSignOut?.(source)
  devtools?.inspect?.({ interceptors, auth: source, cache: cache || undefined })
  return interceptors
}
