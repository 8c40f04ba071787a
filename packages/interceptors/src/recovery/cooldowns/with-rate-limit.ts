import {
  isApiError,
  readRetryAfter,
  type ApiResponse,
  type Interceptor,
  type Next,
} from '@seawall/api-client'
import {
  rateLimit,
  type Limiter,
  type RateLimitOptions as PolicyOptions,
} from '@seawall/resilience'
import { dependencyOf, type DependencyOption } from '../../destination/destination.ts'
import { withLastStep } from '../../request.ts'
import { affecting, afterIdentity, isIdentityFinal } from '../../affects.ts'
import { runUnder } from '../with-policy.ts'
import { monotonicClock, timeLeft } from '../clock.ts'
import { credentialOf } from '../../destination/credential.ts'
import { Cooldowns } from './cooldowns.ts'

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

/** On any other status, such as 202, Retry-After is about that one resource. */
const cooldownStatuses = [403, 429, 503]

function cooldownAskedBy({ status, headers, redirected }: ApiResponse): number | undefined {
  if (redirected || (headers.has('retry-after') && !cooldownStatuses.includes(status))) return
  return readRetryAfter({ status, headers })
}

/** Holds a call back before the server would refuse it: by a limiter, and by a quota that is used up. */
export function withRateLimit(given: RateLimitOptions | Limiter = {}): Interceptor {
  const {
    limiter,
    dependency = dependencyOf,
    ...options
  }: RateLimitOptions = 'take' in given ? { limiter: given } : given
  const { clock = monotonicClock, maxWait = 30_000 } = options
  const policy = limiter && rateLimit(limiter, options)
  const cooldowns = new Cooldowns(clock)

  /** A quota is one credential's, so this must see the request as it is sent. */
  function keepQuota(dependency: string): Interceptor {
    return async (request, next) => {
      const started = clock.now()
      const latest = started + Math.min(maxWait, timeLeft(request))
      const key = (): string => `${dependency} ${credentialOf(request)}`
      function listen(response: ApiResponse): void {
        const wait = cooldownAskedBy(response)
        if (wait) cooldowns.begin(key(), wait, { kind: 'rate-limited', isWide: true })
      }

      if (cooldowns.areAny) await cooldowns.waitOut([key()], request, latest)
      try {
        const queueWait = (request.queueWait ?? 0) + Math.round(clock.now() - started)
        const response = await next({ ...request, queueWait })
        listen(response)
        return response
      } catch (error) {
        if (isApiError(error) && error.response) listen(error.response)
        throw error
      }
    }
  }

  return affecting('nothing', (request, next) => {
    if (request.rateLimit === false) return next(request)
    const key = dependency(request)
    const weight = request.rateLimit?.weight
    const paced: Next = (ready) =>
      policy ? runUnder(policy, ready, next, { key, weight }) : next(ready)
    return isIdentityFinal(request, next)
      ? keepQuota(key)(request, paced)
      : paced(withLastStep(request, afterIdentity(keepQuota(key))))
  })
}
