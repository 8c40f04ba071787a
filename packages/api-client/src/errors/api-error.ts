import type { ApiResponse } from '../exchange.ts'
import { isObject, overlay } from '../shape.ts'

export type ApiErrorKind =
  | 'network'
  | 'timeout'
  | 'aborted'
  | 'setup'
  | 'validation'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'rate-limited'
  | 'client'
  | 'server'
  | 'invalid-response'
  | 'unavailable'

/** RFC 9457 problem details, with any extension members. */
export interface Problem {
  type: string
  title?: string
  status?: number
  detail?: string
  instance?: string
  [extension: string]: unknown
}

export type ApiErrorDetails = Partial<
  Omit<ApiError, 'kind' | 'message' | 'name' | 'stack' | 'toJSON'>
>

/** Every failure of a call. It is safe to log: what may hold a secret is not enumerable. */
export class ApiError extends Error {
  override name = 'ApiError'
  declare kind: ApiErrorKind
  /** 0 without an answer. */
  declare status: number
  /** The server's own code. Else `UNKNOWN_ERROR` with an answer, and one for the kind without. */
  declare code: string
  /** Messages by dotted field path, such as `lines.0.qty`. */
  declare fieldErrors: Record<string, string[]>
  /** Some attempt of a write may have taken effect, whatever the last one said. */
  declare outcomeUnknown: boolean
  /** The failed attempt provably never left: no connection was made, or its TLS handshake failed. */
  declare unsent?: true
  /** There was no answer, and repeating cannot mend that: a bad certificate, or a redirect loop. */
  declare permanent?: true
  /** How long the server asked to be left alone, in milliseconds. */
  declare retryAfter?: number
  declare correlationId?: string
  declare method?: string
  /** Without its query, which may hold a secret. */
  declare url?: string
  /** The decoded error body. */
  declare data?: unknown
  declare problem?: Problem
  /** The answer, with its headers. */
  declare response?: ApiResponse

  constructor(kind: ApiErrorKind, message: string, details: ApiErrorDetails = {}) {
    const { response, data = response?.data, problem, cause, ...visible } = details
    super(message, cause === undefined ? undefined : { cause })
    const status = details.status ?? response?.status ?? 0
    const code = status ? 'UNKNOWN_ERROR' : codeFor(kind)
    Object.assign(
      this,
      overlay({ status, code, fieldErrors: {}, outcomeUnknown: false }, visible),
      { kind },
    )
    // Servers echo the request in error bodies, and set cookies in headers.
    for (const [key, value] of Object.entries({ response, data, problem })) {
      Object.defineProperty(this, key, { value, writable: true })
    }
  }

  // In production Nuxt turns any error without its mark into a bare 500. With the mark it sends
  // `toJSON()` to the browser. h3's own mark is left off: with that it would send `data` as well.
  static {
    Object.defineProperties(this.prototype, {
      __nuxt_error: { value: true },
      statusCode: {
        get(this: ApiError) {
          return this.status || 500
        },
        // Frameworks write to it on any error that passes them.
        set(this: ApiError, value: unknown) {
          Object.defineProperty(this, 'statusCode', { value, writable: true, configurable: true })
        },
      },
    })
  }

  toJSON(): object {
    return { ...this, message: this.message }
  }
}

function codeFor(kind: ApiErrorKind): string {
  if (kind === 'network') return 'NETWORK_ERROR'
  if (kind === 'setup') return 'SETUP_ERROR'
  return kind.toUpperCase().replace('-', '_')
}

/** Also true for an error from another copy of this package. */
export function isApiError(error: unknown): error is ApiError {
  return isObject(error) && error.name === 'ApiError' && 'kind' in error
}
