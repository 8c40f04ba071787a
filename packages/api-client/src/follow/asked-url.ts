import type { ApiResponse } from '../exchange.ts'

const askedKey = Symbol()

/** A copy of an answer from another URL, which remembers the one that the caller asked for. */
export function noteAskedUrl(response: ApiResponse, url: string): ApiResponse {
  return Object.defineProperty({ ...response }, askedKey, { value: url })
}

/** The URL that the caller chose to trust. A redirect may have led elsewhere. */
export function askedUrl(response: ApiResponse & { [askedKey]?: string }): URL {
  return new URL(response[askedKey] ?? response.url)
}
