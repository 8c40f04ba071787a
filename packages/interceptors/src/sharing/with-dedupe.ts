import {
  isApiError,
  type ApiRequest,
  type ApiResponse,
  type Interceptor,
  type Next,
} from '@seawall/api-client'
import { singleFlight } from '@seawall/resilience'
import { affecting, afterIdentity, isIdentityFinal, warnOfUndeclared } from '../affects.ts'
import { contextKeys } from '../context-keys.ts'
import { notify } from '../observing/notify.ts'
import { amend, isWrite, withLastStep } from '../request.ts'
import { copyError, copyResponse } from './copy.ts'
import { effectOf } from './option-effects.ts'
import { requestKey } from './request-key.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` gives this read a request of its own. */
    dedupe?: false
  }
}

export interface DedupeOptions {
  /** Called for each read that joins one in flight. */
  onEvent?: (event: { type: 'join' }, request: ApiRequest) => void
}

/** The call that began an in-flight request. While it is alone, the answer is its own and needs no copy. */
interface Leader {
  readonly call: string | undefined
  isJoined: boolean
}

/** How long and how often a caller wants its answer to be asked for. A listener makes no difference. */
function deliveryOf(request: ApiRequest): string {
  const options = Object.entries(request)
    .filter(([name, value]) => effectOf(name) === 'delivery' && value !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1))
  return JSON.stringify([options, request.fetchOptions, !!contextKeys.fallback.get(request)])
}

/** A cookie may begin a session, and two visitors must not be given the same one. */
async function join(
  answer: Promise<ApiResponse>,
  request: ApiRequest,
  next: Next,
): Promise<ApiResponse> {
  const response = await answer.catch((shared: unknown) => {
    const error = copyError(shared)
    if (isApiError(error)) error.response?.headers.delete('set-cookie')
    throw error
  })
  return response.headers.has('set-cookie') ? next(request) : copyResponse(response)
}

/** Turns identical reads in flight into one request. Each caller gets a copy of its own. */
export function withDedupe({ onEvent }: DedupeOptions = {}): Interceptor {
  const inFlight = singleFlight()
  const leaders = new Map<string, Leader>()
  const forget = (): void => inFlight.forget()

  async function lead(
    answer: Promise<ApiResponse>,
    key: string,
    call?: string,
  ): Promise<ApiResponse> {
    const leader: Leader = { call, isJoined: false }
    leaders.set(key, leader)
    try {
      const response = await answer
      return leader.isJoined ? copyResponse(response) : response
    } catch (error) {
      throw leader.isJoined ? copyError(error) : error
    } finally {
      if (leaders.get(key) === leader) leaders.delete(key)
    }
  }

  const share: Interceptor = (request, next) => {
    const answerKey = requestKey(request, next)
    if (!answerKey) return next(request)
    const key = answerKey + deliveryOf(request)
    const events = contextKeys.events.get(request)
    let isLeader = false
    function send({ signal }: { signal: AbortSignal }): Promise<ApiResponse> {
      isLeader = true
      return next(request.signal ? amend(request, { signal }) : request)
    }
    const answer = inFlight.run(key, send, { signal: request.signal })
    if (isLeader) return lead(answer, key, events?.call)
    if (request.signal?.aborted) return answer

    const leader = leaders.get(key)
    if (leader) leader.isJoined = true
    notify(onEvent, { type: 'join' }, request)
    events?.emit({ type: 'join', leader: leader?.call })
    return join(answer, request, next)
  }
  const shareLast = afterIdentity(share)

  return affecting('nothing', (request, next) => {
    if (isWrite(request)) {
      // A read that began before a write ended may not show it.
      forget()
      return next(request).finally(forget)
    }
    if (request.dedupe === false) return next(request)
    if (isIdentityFinal(request, next)) return share(request, next)
    warnOfUndeclared(next)
    return next(withLastStep(request, shareLast))
  })
}
