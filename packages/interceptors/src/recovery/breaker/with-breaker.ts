import type { ApiResponse, Interceptor, Next } from '@seawall/api-client'
import {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitBreakerOptions,
  type CircuitEvent,
} from '@seawall/resilience'
import { dependencyOf, originOf, type DependencyOption } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import { amend, type NotedRequest } from '../../request.ts'
import { bystander } from '../../roles.ts'
import { isOutage, rethrow } from '../failures.ts'
import { Admission, refusal, type Guard } from '../health/admission.ts'
import { Health, healthOf, keepingHealth } from '../health/health.ts'
import { healthCircuit, type Circuit } from './health-circuit.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` sends the call whatever the breaker's state, and does not count it. */
    breaker?: false
  }
}

/**
 * By default the breaker follows the health of each destination. Given `failures`, `strategy`,
 * `openFor`, `probes` or `isFailure`, it counts each dependency's calls by those instead, and a
 * failure is no answer, a 408, or a 5xx other than 501.
 */
export interface BreakerOptions extends Omit<CircuitBreakerOptions, 'onEvent'>, DependencyOption {
  onEvent?: (event: CircuitEvent, dependency: string) => void
}

export interface BreakerInterceptor extends Interceptor {
  /** The breakers made so far, by dependency: to read a state, or to isolate or reset one. */
  readonly circuits: ReadonlyMap<string, CircuitBreaker>
}

const countingOptions = ['failures', 'strategy', 'openFor', 'probes', 'isFailure'] as const

/** The health that a retry further down the chain keeps. */
function healthBehind(next: Next): Health | undefined {
  for (const interceptor of next.interceptors ?? []) {
    const health = healthOf(interceptor)
    if (health && !('circuits' in interceptor)) return health
  }
}

/** Without a retry to do it, the breaker admits the call and gives the evidence itself. */
async function sendOnce(request: NotedRequest, next: Next, guard: Guard): Promise<ApiResponse> {
  const admission = new Admission(guard.health, guard.dependency, amend(request, { guard }))
  const obstacle = guard.refuses && admission.obstacle() && (await admission.enter(undefined))
  if (obstacle) throw refusal(obstacle)
  return admission.send(request, next)
}

/** Fails fast, with the kind `unavailable`, while a dependency keeps failing. */
export function withBreaker(given: BreakerOptions = {}): BreakerInterceptor {
  const { dependency = dependencyOf, isFailure = isOutage, onEvent, ...options } = given
  const countsCalls = countingOptions.some((name) => given[name] !== undefined)
  // A bad option is reported now, not at the first call.
  if (countsCalls) circuitBreaker(options)
  const circuits = new Registry<Circuit>()
  const own = new Health(options.clock, options.random)
  /** The first retry's, from then on. So whichever of the two is shared among clients, the health is. */
  let adopted: Health | undefined
  const health = (): Health => adopted ?? own

  function adopt(other: Health): void {
    adopted = other
    own.subscribers.tell()
  }

  function createCircuit(name: string, url: string): Circuit {
    const listener = onEvent && ((event: CircuitEvent): void => onEvent(event, name))
    return countsCalls
      ? circuitBreaker({ ...options, isFailure, onEvent: listener })
      : healthCircuit(() => health().of(url, name), listener)
  }

  const interceptor: Interceptor = (request, next) => {
    if (request.breaker === false) return next(request)
    const behind = healthBehind(next)
    if (behind && !adopted) adopt(behind)
    const name = dependency(request)
    const circuit = circuits.obtain(name, () => createCircuit(name, originOf(request.url)))
    const guard = {
      health: health(),
      dependency: name,
      refuses: !countsCalls,
      onNews: circuit.announce,
    }
    const send = (): Promise<ApiResponse> =>
      behind ? next(amend(request, { guard })) : sendOnce(request, next, guard)
    // The signal is not passed on, or a missed deadline would count as a cancellation.
    return circuit.isBypassed ? send() : circuit.run(send).catch(rethrow)
  }
  return Object.assign(keepingHealth(bystander(interceptor), health), { circuits })
}
