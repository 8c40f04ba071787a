import type { ApiRequest, ApiResponse, Interceptor, Next } from '../exchange.ts'
import { untracked } from './untracked.ts'

/** Runs every `onCall` of a chain, and gives what they add to the request. */
export type OnCall = (signal: AbortSignal | undefined) => object

function link(interceptor: Interceptor, next: Next): Next {
  return (request: ApiRequest): Promise<ApiResponse> => {
    try {
      return interceptor(request, next)
    } catch (error) {
      return Promise.reject(error)
    }
  }
}

/** Makes one function of the interceptors around `end`, with the first outermost. */
export function fold(interceptors: readonly Interceptor[], end: Next): Next {
  const [first, ...rest] = interceptors
  const next: Next = first ? link(first, fold(rest, end)) : (request) => end(request)
  return Object.assign(next, { interceptors })
}

/** Nothing when no interceptor has an `onCall`. The first gets `pinned` as its `earlier`. */
export function foldOnCall(
  interceptors: readonly Interceptor[] = [],
  pinned?: object,
): OnCall | undefined {
  const listeners = interceptors.filter((interceptor) => interceptor.onCall)
  if (!listeners.length) return
  const ask: OnCall = (signal) => {
    let marks = pinned
    for (const listener of listeners) {
      const own = listener.onCall!({ signal, earlier: marks })
      marks = marks ? { ...marks, ...own } : own
    }
    return marks ?? {}
  }
  return (signal) => untracked(ask, signal)
}
