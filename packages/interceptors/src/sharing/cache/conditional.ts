import type { ApiRequest, ApiResponse } from '@seawall/api-client'
import { originOf, pageOrigin } from '../../destination/destination.ts'
import { directivesOf, secondsIn } from './freshness.ts'

/** The request that asks the server, past the browser's own cache, whether `stored` still holds. */
export function conditional(request: ApiRequest, stored?: ApiResponse): ApiRequest {
  const page = pageOrigin()
  // Across origins these headers would need a preflight, so the browser is told to send its own.
  if (page && page !== originOf(request.url)) return { ...request, httpCache: 'no-cache' }
  const headers = { ...request.headers }
  const etag = stored?.headers.get('etag')
  const modified = stored?.headers.get('last-modified')
  if (etag) headers['if-none-match'] = etag
  else if (modified) headers['if-modified-since'] = modified
  // The browser's cache knows of neither the user nor of what a write has made untrue.
  if (page) headers['cache-control'] ??= 'max-age=0'
  return { ...request, headers }
}

/** They describe the stored bytes, which a 304 does not replace. */
const bodyHeaders = ['content-length', 'content-encoding', 'content-range', 'content-type']

/** The stored answer, with the headers that a 304 brought. */
export function confirmed(stored: ApiResponse, notModified: ApiResponse): ApiResponse {
  const headers = new Headers(stored.headers)
  headers.delete('age')
  headers.delete('date')
  for (const [name, value] of notModified.headers) {
    if (!bodyHeaders.includes(name)) headers.set(name, value)
  }
  return { ...stored, headers }
}

/** Removes the headers that were about the one connection, and mean nothing to a later reader. */
export function withoutConnectionHeaders(response: ApiResponse): ApiResponse {
  const { headers } = response
  const named = headers.get('connection')?.match(/[\w-]+/g) ?? []
  for (const name of ['connection', 'keep-alive', ...named]) headers.delete(name)
  return response
}

export const hasValidator = ({ headers }: ApiResponse): boolean =>
  headers.has('etag') || headers.has('last-modified')

/** A caller that asks for a part, or sends a condition, gets the server's own answer. */
export function isOwnBusiness({ headers, fetchOptions }: ApiRequest): boolean {
  return (
    Object.keys(headers).some((name) => name === 'range' || name.startsWith('if-')) ||
    directivesOf(headers['cache-control']).has('no-store') ||
    fetchOptions?.cache === 'no-store'
  )
}

/** Whether the request's own words rule out a stored answer of this age. */
export function insistsOnServer({ headers, fetchOptions }: ApiRequest, age: number): boolean {
  const control = directivesOf(headers['cache-control'] ?? headers.pragma)
  const mode = fetchOptions?.cache
  if (control.has('no-cache') || mode === 'no-cache' || mode === 'reload') return true
  return age >= (secondsIn(control.get('max-age')) ?? Infinity)
}
