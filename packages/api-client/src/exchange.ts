import type { CallOptions } from './options.ts'

/** A call on its way through the interceptors. Change it by copy: `{ ...request, headers }`. */
export interface ApiRequest extends Readonly<Omit<CallOptions, 'headers'>> {
  /** In capitals. */
  readonly method: string
  /** Absolute, with path parameters and query filled in. */
  readonly url: string
  /** Absolute. */
  readonly baseURL?: string
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>
  /** As the caller gave it. Only the transport sees it encoded. */
  readonly body?: unknown
  /** When `deadline` runs out, in epoch milliseconds. */
  readonly deadlineAt?: number
  /** Copied to the error of a call that fails. */
  readonly correlationId?: string | false
  /** fetch's `cache` mode, for an interceptor that must get past the browser's own cache. */
  readonly httpCache?: 'no-cache' | 'no-store'
  /** A transport calls this when the response headers arrive, which ends `firstByteTimeout`. An interceptor may set it to hear of that. */
  readonly onFirstByte?: () => void
}

export interface ApiResponse<T = unknown> {
  status: number
  headers: Headers
  data: T
  /** The final URL, after redirects. */
  url: string
}

/**
 * Sends one attempt, whose body is a string, a Blob or a stream. It resolves for every status:
 * the client turns 400 and above into errors, and keeps the time limits.
 */
export type Transport = (request: ApiRequest) => Promise<ApiResponse>

/** Runs the rest of the chain. It may be called again, and rejects with an `ApiError`. */
export type Next = (request: ApiRequest) => Promise<ApiResponse>

export type Interceptor = (request: ApiRequest, next: Next) => Promise<ApiResponse>
