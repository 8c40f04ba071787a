import { isApiError, readRetryAfter, type ApiResponse, type Interceptor } from '@seawall/api-client'
import {
  rateLimit,
  type Limiter,
  type RateLimitOptions as PolicyOptions,
} from '@seawall/resilience'
import { dependencyOf, type DependencyOption } from '../destination/destination.ts'
import { noPause, now, waitOut } from './pause.ts'
import { registry } from '../destination/registry.ts'
import { runUnder } from './with-policy.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** How much of the allowance this call takes. `false` sends it at once. */
    rateLimit?: false | { weight?: number }
  }
}

export interface RateLimitOptions extends PolicyOptions, DependencyOption {
  /** Paces each dependency's calls. Without one, only the server's headers do. */
  limiter?: Limiter
}

/** Holds a call back before the server would refuse it: by a limiter, and by a quota that is used up. */
export function withRateLimit(given: RateLimitOptions | Limiter = {}): Interceptor {
  const {
    limiter,
    dependency = dependencyOf,
    ...options
  }: RateLimitOptions = 'take' in given ? { limiter: given } : given
  const { clock, maxWait = 30_000 } = options
  const policy = limiter && rateLimit(limiter, options)
  const pauseFor = registry(noPause)

  return async (request, next) => {
    if (request.rateLimit === false) return next(request)
    const key = dependency(request)
    const pause = pauseFor(key)
    const started = now(clock)

    function listen({ status, headers }: ApiResponse): void {
      // On any other status, such as 202, Retry-After is about that one resource.
      if (![403, 429, 503].includes(status) && headers.has('retry-after')) return
      const wait = readRetryAfter({ status, headers })
      if (wait) pause.until = Math.max(pause.until, now(clock) + wait)
    }

    try {
      await waitOut(
        pause,
        Math.min(started + maxWait, request.deadlineAt ?? Infinity),
        request.signal,
        clock,
      )
      const waited = { ...request, queueWait: (request.queueWait ?? 0) + now(clock) - started }
      const response = await (policy
        ? runUnder(policy, waited, next, { key, weight: request.rateLimit?.weight })
        : next(waited))
      listen(response)
      return response
    } catch (error) {
      if (isApiError(error) && error.response) listen(error.response)
      throw error
    }
  }
}
