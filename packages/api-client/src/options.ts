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

/** The plain values that both a client and a single call take. */
export interface Settings {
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
