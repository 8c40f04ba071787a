import type { ApiRequest, Interceptor } from '@seawall/api-client'
import type { Story } from './observing/events.ts'
import type { Guard } from './recovery/health/admission.ts'

/** What the interceptors of this package tell each other about a call. None of it is public. */
interface Notes {
  /** Takes the call's events. Absent when nobody listens. */
  readonly story?: Story
  /** Set by `withBreaker` for the `withRetry` that follows it. */
  readonly guard?: Guard
  /** A saved copy can answer in the server's place, so waiting for the server is not worth it. */
  readonly hasStaleFallback?: boolean
  /** Only the cache is asked, so no pause holds the call back. */
  readonly sendsNothing?: boolean
  /** Set by `withCache`, and replaced whenever something has made the reads in flight out of date. */
  readonly epoch?: object
  /** The names of headers that differ from call to call, and shape no answer. */
  readonly incidental?: readonly string[]
  /** Set by `withAuth`. Throws when the sign-in under which the call began has ended. */
  readonly checkSignIn?: () => void
}

export type NotedRequest = ApiRequest & Notes

/** `{ ...request, ...changes }`. Node 20 is slow to add members to what a spread made. */
export function amend(request: NotedRequest, changes: Partial<NotedRequest>): NotedRequest {
  return Object.assign({}, request, changes)
}

export function headersWith(
  request: ApiRequest,
  name: string,
  value: string,
): Record<string, string> {
  const headers: Record<string, string> = Object.assign({}, request.headers)
  headers[name.toLowerCase()] = value
  return headers
}

/** Gives a request new headers, of which those with these names say nothing of the caller or the answer. */
export function withIncidental(
  request: NotedRequest,
  headers: Record<string, string>,
  names: readonly string[],
): NotedRequest {
  return amend(request, { headers, incidental: incidentalWith(request, names) })
}

export function incidentalWith(
  { incidental }: NotedRequest,
  names: readonly string[],
): readonly string[] {
  return incidental ? [...incidental, ...names] : names
}

const tracingWords = ['correlation', 'request-id', 'trace']

/** An app may copy the call's id to a header of its own, but it may also take a session's id for it. */
export function isIncidental(request: NotedRequest, name: string): boolean {
  if (request.incidental?.includes(name)) return true
  const holdsId = request.headers[name] === request.correlationId
  return holdsId && tracingWords.some((word) => name.includes(word))
}

/** Has `step` run around the attempt itself, after every interceptor of the chain. */
export function withLastStep(request: NotedRequest, step: Interceptor): NotedRequest {
  return amend(request, { beforeSend: [...(request.beforeSend ?? []), step] })
}

const readMethods = ['GET', 'HEAD', 'OPTIONS', 'QUERY']

export const isWrite = ({ method }: Pick<ApiRequest, 'method'>): boolean =>
  !readMethods.includes(method)
