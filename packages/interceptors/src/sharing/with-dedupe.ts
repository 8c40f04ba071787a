import {
  isApiError,
  type ApiRequest,
  type ApiResponse,
  type Interceptor,
  type Next,
} from '@seawall/api-client'
import { notify } from '../observing/notify.ts'
import { isWrite, withLastStep, type NotedRequest } from '../request.ts'
import { bystander, isSettled } from '../roles.ts'
import { Flight, Read } from './in-flight-request.ts'
import { isShareable, senderOf } from './request-key.ts'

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

/** So that many users who ask for one URL are not all compared with each other. */
const mostFlightsForUrl = 64

/** A cookie may begin a session, and two visitors must not be given the same one. */
async function join(flight: Flight, request: ApiRequest, next: Next): Promise<ApiResponse> {
  const response = await flight.board(request.signal).catch((error: unknown) => {
    if (isApiError(error)) error.response?.headers.delete('set-cookie')
    throw error
  })
  return response.headers.has('set-cookie') ? next(request) : response
}

/** Turns identical reads in flight into one request. Each caller gets a copy of its own. */
export function withDedupe({ onEvent }: DedupeOptions = {}): Interceptor {
  /** Those that can be joined, by URL. */
  const flights = new Map<string, Flight[]>()
  const forget = (): void => flights.clear()

  function land(flight: Flight): void {
    const { url } = flight.read.request
    const known = flights.get(url) ?? []
    const place = known.indexOf(flight)
    if (place < 0) return
    // Also the last one is taken out: a Map's old tables hold a deleted list until a major GC.
    known.splice(place, 1)
    if (known.length === 0) flights.delete(url)
  }

  const share: Interceptor = (request: NotedRequest, next) => {
    const sender = isShareable(request) && senderOf(request)
    if (!sender) return next(request)
    const read = new Read(request, next, sender)
    const known = flights.get(request.url)
    const joined = known?.find((flight) => flight.read.isSameAs(read))
    if (joined) {
      notify(onEvent, { type: 'join' }, request)
      request.story?.tell({ type: 'join', leader: joined.read.request.story?.call })
      return join(joined, request, next)
    }
    const flight = new Flight(read, land)
    flights.set(request.url, known ? [...known.slice(1 - mostFlightsForUrl), flight] : [flight])
    return flight.board(request.signal)
  }

  return bystander((request, next) => {
    if (isWrite(request)) {
      // A read that began before a write ended may not show it.
      forget()
      return next(request).finally(forget)
    }
    if (request.dedupe === false) return next(request)
    return isSettled(next) ? share(request, next) : next(withLastStep(request, share))
  })
}
