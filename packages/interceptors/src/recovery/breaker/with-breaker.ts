import type { ApiResponse } from '@seawall/api-client'
import {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitBreakerOptions,
  type CircuitEvent,
} from '@seawall/resilience'
import { affecting } from '../../affects.ts'
import { dependencyOf, type DependencyOption } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import { isOutage, rethrow } from '../failures.ts'
import { DependencyCircuit } from './dependency-circuit.ts'
import { Health } from './health.ts'
import { guard } from './guard.ts'
import type { HealthInterceptor } from './types.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends the call whatever the breaker's state, and does not count it. */
    breaker?: false
  }
}

/**
 * By default it keeps a circuit for each origin and route. Given `failures`, `strategy`,
 * `openFor`, `probes` or `isFailure`, it counts each dependency's calls by those instead, and a
 * failure is no answer, a 408, or a 5xx other than 501.
 */
export interface BreakerOptions extends Omit<CircuitBreakerOptions, 'onEvent'>, DependencyOption {
  onEvent?: (event: CircuitEvent, dependency: string) => void
}

export interface BreakerInterceptor extends HealthInterceptor {
  /** The circuits made so far, by dependency: to read a state, or to isolate or reset one. */
  readonly circuits: ReadonlyMap<string, CircuitBreaker>
}

const countingOptions = ['failures', 'strategy', 'openFor', 'probes', 'isFailure'] as const

/** Fails fast, with the kind `unavailable`, while a route keeps failing. With `withRetry`, calls queue for it. */
export function withBreaker(options?: BreakerOptions): BreakerInterceptor {
  return breakerBefore(false, options)
}

/** It takes over the circuits of a retry that has some, so clients that share the retry share them. */
export function breakerBefore(
  retry: HealthInterceptor | false,
  given: BreakerOptions = {},
): BreakerInterceptor {
  const { dependency, isFailure = isOutage, onEvent, ...options } = given
  const countsCalls = countingOptions.some((name) => given[name] !== undefined)
  // A bad option is reported now, not at the first call.
  if (countsCalls) circuitBreaker(options)
  const health = retry && retry.connection instanceof Health ? retry.connection : new Health()
  health.configure(options)
  const circuits = new Registry<CircuitBreaker>()

  function createCircuit(name: string): CircuitBreaker {
    const listener = onEvent && ((event: CircuitEvent): void => onEvent(event, name))
    return countsCalls
      ? circuitBreaker({ ...options, isFailure, onEvent: listener })
      : new DependencyCircuit(health, name, listener)
  }

  const interceptor = affecting('nothing', (request, next) => {
    if (request.breaker === false) return next(request)
    const circuit = circuits.obtain((dependency ?? dependencyOf)(request), createCircuit)
    const view = circuit instanceof DependencyCircuit ? circuit : undefined
    const rules = { dependency, refuses: !countsCalls, onAttempt: onEvent && view?.announce }
    const send = (): Promise<ApiResponse> => guard(request, next, health, rules)
    // The signal is not passed on, or a missed deadline would count as a cancellation.
    return view?.isIsolated === false ? send() : circuit.run(send).catch(rethrow)
  })
  return Object.assign(interceptor, { circuits, connection: health })
}
