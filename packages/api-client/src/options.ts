import type { Interceptor, Transport } from './exchange.ts'

export type ResponseType = 'json' | 'text' | 'blob' | 'arrayBuffer' | 'stream'

/** `repeat` is `a=1&a=2`, `brackets` is `a[]=1&a[]=2`, and `comma` is `a=1,2`. */
export type ArrayFormat = 'repeat' | 'brackets' | 'comma'

/** `null` removes a header that the client would send. */
export type HeaderValues = Headers | Record<string, string | number | null | undefined>

/** What fetch takes, but for the members that the client sets itself. */
type FetchOptions = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'>

export interface Progress {
  loaded: number
  /** Absent when the size is unknown. */
  total?: number
  /** A whole number from 0 to 100. Absent when the size is unknown. */
  percent?: number
}

/** Options that both a client and a single call take. */
export interface SharedOptions {
  /**
   * Milliseconds for one attempt, to the last byte of the answer. `false` sets no limit.
   * @default 10_000
   */
  timeout?: number | false
  /** Milliseconds for one attempt's response headers to arrive. No limit by default. */
  firstByteTimeout?: number | false
  /**
   * Milliseconds without a byte in either direction, so that a long transfer fails only when it
   * stalls. Given without `timeout`, it replaces the default one, and in a call the client's.
   * No limit by default.
   */
  idleTimeout?: number | false
  /** Milliseconds for the whole call, with every attempt and wait. No limit by default. */
  deadline?: number | false
  /** @default fetchTransport() */
  transport?: Transport
  /** @default 'same-origin' */
  credentials?: 'omit' | 'same-origin' | 'include'
  /** @default 'repeat' */
  arrayFormat?: ArrayFormat
  /**
   * The most bytes that are read of a successful answer, after decompression.
   * @default 64 MiB
   */
  maxResponseSize?: number
  /** Whether the call may be repeated, whatever its method. By default the method decides. */
  idempotent?: boolean
  /**
   * Reads integers beyond the safe range exactly, in answers and error bodies, and lets a body hold
   * a BigInt. By default they are rounded, as `JSON.parse` does.
   */
  bigIntegers?: 'string' | 'bigint'
  /** Writes `query` as a query string, in place of `arrayFormat` and the built-in rules. */
  querySerializer?(this: void, query: Record<string, unknown>): string
  /**
   * Passed to fetch, such as `redirect`, `keepalive`, `priority` and `cache`. Another transport
   * obeys what it can, and refuses a `redirect` that it cannot.
   */
  fetchOptions?: FetchOptions
}

export interface ClientOptions extends SharedOptions {
  /** Joined to each relative URL. A relative one resolves against the page. */
  baseURL?: string
  /**
   * Sent to the origin of `baseURL` only. Without a `baseURL` they go with every call. Outside a
   * browser they stay behind on a redirect to another origin.
   */
  headers?: HeaderValues
  /** The first is outermost. */
  interceptors?: readonly Interceptor[]
}

/** The options of one call. An interceptor adds its own by augmenting this interface. */
export interface CallOptions extends SharedOptions {
  /** Values for the `{name}` parts of the URL. Each is encoded as one segment. */
  path?: Record<string, string | number | bigint | boolean>
  /**
   * A value with `toJSON`, such as a Date, goes as that text, and nested objects as `a[b]=1`.
   * Nullish values are left out.
   */
  query?: object
  headers?: HeaderValues
  signal?: AbortSignal
  /** By default the Content-Type of the answer decides. */
  responseType?: ResponseType
  onUploadProgress?: (progress: Progress) => void
  onDownloadProgress?: (progress: Progress) => void
}
