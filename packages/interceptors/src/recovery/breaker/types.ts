import type { ApiRequest, ApiResponse, Interceptor, Next } from '@seawall/api-client'
import type { Clock } from '@seawall/resilience'

export type HealthState = 'healthy' | 'recovering' | 'down' | 'offline'

/** What a state is about: `browser` is the user's own connection. */
export type HealthScope = 'browser' | 'origin' | 'dependency' | 'route'

export interface DestinationHealth {
  /** An origin, a dependency, or a route such as `GET https://example.com/users/{id}`. */
  destination: string
  scope: HealthScope
  state: HealthState
  /** How many calls are queued for it now. */
  waiting: number
}

export interface Connection {
  /** The worst state. A route that fails while the rest of its origin answers is left out. */
  readonly state: HealthState
  /** How many calls are queued now. */
  readonly waiting: number
  /** Each origin and dependency that was called, and each route that is not healthy. */
  readonly destinations: DestinationHealth[]
  /** Calls back after each change. Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void
}

/** An interceptor that knows the health of what it calls. */
export interface HealthInterceptor extends Interceptor {
  /** What `connectionOf` reads. */
  readonly connection?: Connection
}

/** How an attempt may wait for its turn.  */
export interface WaitTerms {
  /** Milliseconds from now. 0 never queues. */
  readonly maxWait: number
  /** It is not spent on a probe until the wait is nearly over. */
  readonly isLastAttempt?: boolean
  /** It waits to the end, even in an outage. */
  readonly isPatient?: boolean
  /** Called if it queues, with the time until the next probe. */
  readonly onWait?: (delay: number) => void
}

/** One call's dealings with the circuits of its destination. */
export interface CallHealth {
  /** What an app's own `dependency()` calls the destination. */
  readonly dependency: string | undefined
  /** Whether the next attempt would have to queue. */
  readonly mustQueue: boolean
  /**
   * Waits until the next attempt may go. For a retry it gives `false` if the server did not come
   * back in time. A first read rejects with `CIRCUIT_OPEN` instead.
   */
  wait(terms: WaitTerms): Promise<boolean>
  /** Makes one attempt, and records its outcome. */
  send(request: ApiRequest, next: Next): Promise<ApiResponse>
}

export interface TrackOptions {
  /** Takes the route's place as the key of the circuit. */
  readonly dependency?: (request: ApiRequest) => string
  /** The queue then runs on these. */
  readonly clock?: Clock
  readonly random?: () => number
}

/** The value of `contextKeys.health`. */
export interface HealthContext {
  readonly connection: Connection
  /** Takes over from the circuit breaker: the caller now asks before each attempt, and reports it. */
  track(request: ApiRequest, options?: TrackOptions): CallHealth
}
