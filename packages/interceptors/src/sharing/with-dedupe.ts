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
import { isWrite, withLastStep } from '../request.ts'
import { copyError, copyResponse } from './copy.ts'
import { effectOf } from './option-effects.ts'
import { lazyRequestKey } from './request-key.ts'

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

/** A read whose request is in flight. While it is alone, the answer is its own and needs no copy. */
interface Leader {
  readonly request: ApiRequest
  readonly describe: () => string
  key?: string
  isJoined?: boolean
  /** Set where the caller has no signal. It never leaves then, so nobody has to count the callers. */
  answer?: Promise<ApiResponse>
}

/** So that many users who ask for one URL are not all compared with each other. */
const mostLeadersForUrl = 64

/** How long and how often a caller wants its answer to be asked for. A listener makes no difference. */
function deliveryOf(request: ApiRequest): string {
  const options = Object.entries(request)
    .filter(([name, value]) => effectOf(name) === 'delivery' && value !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1))
  return JSON.stringify([options, request.fetchOptions, !!contextKeys.fallback.get(request)])
}

const keyOf = (read: Leader): string => (read.key ??= read.describe() + deliveryOf(read.request))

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
  const inFlight = singleFlight<Leader>()
  /** Those that can be joined, by URL. */
  const leaders = new Map<string, Leader[]>()
  const forget = (): void => leaders.clear()

  function dismiss(leader: Leader): void {
    const { url } = leader.request
    const known = leaders.get(url) ?? []
    const place = known.indexOf(leader)
    // Also the last one is taken out: a Map's old tables hold a deleted list until a major GC.
    if (place >= 0) known.splice(place, 1)
    if (known.length === 0) leaders.delete(url)
  }

  function lead(leader: Leader, next: Next): Promise<ApiResponse> {
    const { request } = leader
    async function send(ready: ApiRequest): Promise<ApiResponse> {
      try {
        return await next(ready)
      } finally {
        dismiss(leader)
      }
    }
    const { signal } = request
    if (!signal) leader.answer = send(request)
    const answer =
      leader.answer ??
      inFlight.run(leader, (shared) => send({ ...request, signal: shared.signal }), { signal })
    return answer.then(
      (response) => (leader.isJoined ? copyResponse(response) : response),
      (error: unknown) => Promise.reject(leader.isJoined ? copyError(error) : error),
    )
  }

  const share: Interceptor = (request, next) => {
    const describe = !request.signal?.aborted && lazyRequestKey(request, next)
    if (!describe) return next(request)
    const own: Leader = { request, describe }
    const known = leaders.get(request.url)
    const leader = known?.find((other) => keyOf(other) === keyOf(own))
    if (!leader) {
      leaders.set(request.url, known ? [...known.slice(1 - mostLeadersForUrl), own] : [own])
      return lead(own, next)
    }

    leader.isJoined = true
    notify(onEvent, { type: 'join' }, request)
    const events = contextKeys.events
    events.get(request)?.emit({ type: 'join', leader: events.get(leader.request)?.call })
    // If all its callers have just left, this one sends after all.
    const answer = inFlight.run(
      leader,
      ({ signal }) => leader.answer ?? next({ ...request, signal }),
      {
        signal: request.signal,
      },
    )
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
