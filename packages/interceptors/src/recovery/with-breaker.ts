import type { Interceptor } from '@seawall/api-client'
import {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitBreakerOptions,
  type CircuitEvent,
} from '@seawall/resilience'
import { dependencyOf, type DependencyOption } from '../destination/destination.ts'
import { isOutage, rethrow } from './failures.ts'
import { registry } from '../destination/registry.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends the call whatever the breaker's state, and does not count it. */
    breaker?: false
  }
}

/** By default a failure is no answer, a 408, or a 5xx other than 501. */
export interface BreakerOptions extends Omit<CircuitBreakerOptions, 'onEvent'>, DependencyOption {
  onEvent?: (event: CircuitEvent, dependency: string) => void
}

export interface BreakerInterceptor extends Interceptor {
  /** The breakers made so far, by dependency: to read a state, or to isolate or reset one. */
  readonly circuits: ReadonlyMap<string, CircuitBreaker>
}

/** Fails fast, with the kind `unavailable`, while a dependency keeps failing. */
export function withBreaker({
  dependency = dependencyOf,
  isFailure = isOutage,
  onEvent,
  ...options
}: BreakerOptions = {}): BreakerInterceptor {
  const create = (name: string): CircuitBreaker =>
    circuitBreaker({ ...options, isFailure, onEvent: (event) => onEvent?.(event, name) })
  // A bad option is reported now, not at the first call.
  create('')
  const circuits = new Map<string, CircuitBreaker>()
  const circuitFor = registry(create, circuits)

  // The signal is not passed on, or a missed deadline would count as a cancellation.
  const interceptor: Interceptor = (request, next) =>
    request.breaker === false
      ? next(request)
      : circuitFor(dependency(request))
          .run(() => next(request))
          .catch(rethrow)
  return Object.assign(interceptor, { circuits })
}
