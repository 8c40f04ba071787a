import type { ApiErrorKind } from '@seawall/api-client'
import type { HealthState } from '../recovery/breaker/types.ts'
import type { CacheInfo } from '../sharing/cache/types.ts'

export type WaitReason =
  /** The call's own wait between two attempts. */
  | 'backoff'
  /** The server named the wait, to this call or to an earlier one. */
  | 'retry-after'
  /** The destination is failing, and the call is queued until a probe gets through. */
  | 'recovering'
  | 'offline'
  /** The token is being renewed. */
  | 'refresh'
  /** `withPolicy`, or the limiter of `withRateLimit`, holds the call back. */
  | 'queue'

/** How an attempt or a call ended. It never holds the server's own words. */
export interface Outcome {
  ok: boolean
  /** 0 without an answer. */
  status: number
  kind?: ApiErrorKind
  code?: string
  /** In milliseconds. */
  duration: number
}

export type CallEventData =
  /** `route` holds no query value and no path parameter. */
  | { type: 'start'; method: string; origin: string; route: string; correlationId?: string }
  /** A request leaves. `attempt` counts from 0, over the whole call. */
  | { type: 'attempt'; attempt: number }
  | ({ type: 'answer'; attempt: number } & Outcome)
  /** It lasts until the call's next event. `delay` is in milliseconds, where it is known. */
  | { type: 'wait'; reason: WaitReason; delay?: number }
  /** The refresh that the call needed has ended. */
  | { type: 'refresh'; result: 'renewed' | 'refused' | 'failed' }
  /** The cache has answered, by itself or after a 304. */
  | ({ type: 'cache' } & CacheInfo)
  /** The call takes the answer of an identical read in flight, whose id is `leader`. */
  | { type: 'join'; leader?: string }
  | { type: 'health'; destination: string; state: HealthState; previous: HealthState }
  | ({ type: 'end'; attempts: number; outcomeUnknown: boolean } & Outcome)

/** One step of a call. No event holds a header, a body or a query value. */
export type CallEvent = CallEventData & {
  /** The same for all events of one call. */
  call: string
  /** In epoch milliseconds. */
  at: number
}

/** The value of `contextKeys.events`. */
export interface CallEvents {
  /** The id that all events of this call carry. */
  readonly call: string
  /** How many requests the call has sent so far. */
  readonly attempts: number
  /** Adds `call` and `at`, and calls the listeners. */
  emit: (event: CallEventData) => void
}
