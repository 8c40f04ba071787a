import type { ApiRequest, Interceptor } from '@seawall/api-client'
import { singleFlight } from '@seawall/resilience'
import { notify } from '../observing/notify.ts'
import { isWrite } from '../request.ts'
import { copyError, copyResponse, headerKey, isShareable } from './sharing.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` gives this read a request of its own. */
    dedupe?: false
  }
}

export interface DedupeOptions {
  /** Hears of each read that joins one in flight. */
  onEvent?: (event: { type: 'join' }, request: ApiRequest) => void
}

/** Options count too: one caller's short `timeout` or `retry: false` must not decide for another. */
function keyOf(request: ApiRequest): string {
  const {
    method,
    url,
    responseType,
    credentials,
    timeout,
    deadline,
    maxResponseSize,
    retry,
    envelope,
  } = request
  return (
    JSON.stringify([
      method,
      url,
      responseType,
      credentials,
      timeout,
      deadline,
      maxResponseSize,
      retry,
      envelope,
    ]) + headerKey(request)
  )
}

/** Turns identical reads in flight into one request. Each caller gets a copy of its own. */
export function withDedupe({ onEvent }: DedupeOptions = {}): Interceptor {
  const flights = singleFlight()
  const forget = (): void => flights.forget()
  let joins = 0

  return async (request, next) => {
    if (isWrite(request)) {
      // A read that began before a write ended may not show it.
      forget()
      return next(request).finally(forget)
    }
    if (request.dedupe === false || !isShareable(request)) return next(request)

    const before = joins
    let isFirst = false
    const flight = flights.run(
      keyOf(request),
      ({ signal }) => {
        isFirst = true
        return next(request.signal ? { ...request, signal } : request)
      },
      { signal: request.signal },
    )
    if (!isFirst) {
      joins++
      notify(onEvent, { type: 'join' }, request)
    }
    try {
      // While nobody has joined anything, the answer is this caller's alone and needs no copy.
      const response = await flight
      return joins === before ? response : copyResponse(response)
    } catch (error) {
      throw joins === before ? error : copyError(error)
    }
  }
}
