import { isApiError, type ApiResponse, type Interceptor } from '@seawall/api-client'
import { originOf } from '../destination/destination.ts'
import { safeRoute } from '../destination/route.ts'
import { randomId } from '../random-id.ts'
import { amend, withLastStep, type NotedRequest } from '../request.ts'
import { bystander } from '../roles.ts'
import type { CallEvent, Happening, Outcome, Story } from './events.ts'
import type { Inspector } from './inspector.ts'
import { notify } from './notify.ts'

type Listener = (event: CallEvent) => unknown

function outcomeOf(began: number, response: ApiResponse | undefined, error?: unknown): Outcome {
  const duration = Date.now() - began
  if (response) return { ok: true, status: response.status, duration }
  if (!isApiError(error)) return { ok: false, status: 0, duration }
  return { ok: false, status: error.status, kind: error.kind, code: error.code, duration }
}

class CallStory implements Story {
  readonly call = randomId()
  attempts = 0
  #hasEnded = false
  readonly #listeners: readonly Listener[]

  constructor(listeners: readonly Listener[]) {
    this.#listeners = listeners
  }

  tell(happening: Happening): void {
    // A request outlives a caller who leaves it to others, but the caller's story is over.
    if (this.#hasEnded && happening.type !== 'health') return
    if (happening.type === 'end') this.#hasEnded = true
    const event = { ...happening, call: this.call, at: Date.now() }
    for (const listener of this.#listeners) notify(listener, event)
  }
}

/** The outermost interceptor: it begins and ends each call's story. */
export function withStory(listeners: readonly Listener[]): Interceptor {
  return bystander(async (request, next) => {
    const story = new CallStory(listeners)
    const began = Date.now()
    const end = (response?: ApiResponse, error?: unknown): void =>
      story.tell({
        type: 'end',
        ...outcomeOf(began, response, error),
        attempts: story.attempts,
        outcomeUnknown: isApiError(error) && error.outcomeUnknown,
      })

    story.tell({
      type: 'start',
      method: request.method,
      origin: originOf(request.url),
      route: safeRoute(request.url, request.path),
      correlationId: request.correlationId || undefined,
    })
    try {
      const response = await next(amend(request, { story }))
      end(response)
      return response
    } catch (error) {
      end(undefined, error)
      throw error
    }
  })
}

const tellAttempt: Interceptor = async (request: NotedRequest, next) => {
  // A refresh behind a stale answer has no story.
  const story = request.story as CallStory | undefined
  if (!story) return next(request)
  const attempt = story.attempts++
  const began = Date.now()
  story.tell({ type: 'attempt', attempt })
  try {
    const response = await next(request)
    story.tell({ type: 'answer', attempt, ...outcomeOf(began, response) })
    return response
  } catch (error) {
    story.tell({ type: 'answer', attempt, ...outcomeOf(began, undefined, error) })
    throw error
  }
}

/** The innermost interceptor: it tells of each request that really leaves. */
export function withAttemptEvents(around: Inspector['aroundAttempt']): Interceptor {
  return bystander((request: NotedRequest, next) => {
    const told = withLastStep(request, tellAttempt)
    return next(around ? withLastStep(told, around(request.story?.call ?? '')) : told)
  })
}
