import { isApiError, type ApiResponse, type Interceptor } from '@seawall/api-client'
import { originOf } from '../destination/destination.ts'
import { safeRoute } from '../destination/route.ts'
import { randomId } from '../random-id.ts'
import { contextKeys } from '../context-keys.ts'
import { withLastStep } from '../request.ts'
import { affecting } from '../affects.ts'
import type { CallEvent, CallEventData, CallEvents, Outcome } from './events.ts'
import type { Inspector } from './inspector.ts'
import { notify } from './notify.ts'

type Listener = (event: CallEvent) => unknown

function outcomeOf(began: number, response: ApiResponse | undefined, error?: unknown): Outcome {
  const duration = Math.round(performance.now() - began)
  if (response) return { ok: true, status: response.status, duration }
  if (!isApiError(error)) return { ok: false, status: 0, duration }
  return { ok: false, status: error.status, kind: error.kind, code: error.code, duration }
}

class Emitter implements CallEvents {
  readonly call = randomId()
  attempts = 0
  #hasEnded = false
  readonly #listeners: readonly Listener[]

  constructor(listeners: readonly Listener[]) {
    this.#listeners = listeners
  }

  emit(data: CallEventData): void {
    // A request outlives a caller who leaves it to others, but the caller's call is over.
    if (this.#hasEnded && data.type !== 'health') return
    if (data.type === 'attempt') this.attempts += 1
    if (data.type === 'end') this.#hasEnded = true
    const event = { ...data, call: this.call, at: Date.now() }
    for (const listener of this.#listeners) notify(listener, event)
  }
}

/** The outermost interceptor: it emits the start and the end of each call. */
export function withCallEvents(listeners: readonly Listener[]): Interceptor {
  return affecting('nothing', async (request, next) => {
    const events = new Emitter(listeners)
    const began = performance.now()
    const end = (response?: ApiResponse, error?: unknown): void =>
      events.emit({
        type: 'end',
        ...outcomeOf(began, response, error),
        attempts: events.attempts,
        outcomeUnknown: isApiError(error) && error.outcomeUnknown,
      })

    events.emit({
      type: 'start',
      method: request.method,
      origin: originOf(request.url),
      route: safeRoute(request.url, request.path),
      correlationId: request.correlationId || undefined,
    })
    try {
      const response = await next(contextKeys.events.set(request, events))
      end(response)
      return response
    } catch (error) {
      end(undefined, error)
      throw error
    }
  })
}

const emitAttempt: Interceptor = async (request, next) => {
  // A refresh behind a stale answer has no events.
  const events = contextKeys.events.get(request)
  if (!events) return next(request)
  const attempt = events.attempts
  const began = performance.now()
  events.emit({ type: 'attempt', attempt })
  try {
    const response = await next(request)
    events.emit({ type: 'answer', attempt, ...outcomeOf(began, response) })
    return response
  } catch (error) {
    events.emit({ type: 'answer', attempt, ...outcomeOf(began, undefined, error) })
    throw error
  }
}

/** The innermost interceptor: it emits an event for each request that really leaves. */
export function withAttemptEvents(around: Inspector['aroundAttempt']): Interceptor {
  const emitLast = affecting('nothing', emitAttempt)
  return affecting('nothing', (request, next) => {
    const observed = withLastStep(request, emitLast)
    if (!around) return next(observed)
    // An inspector only watches, or breaks the network alike for all.
    const inspect = affecting('nothing', around(contextKeys.events.get(request)?.call ?? ''))
    return next(withLastStep(observed, inspect))
  })
}
