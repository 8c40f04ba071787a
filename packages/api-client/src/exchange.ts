// These types refer to each other: a call names its transport, which gets that call's options.
import type { HeaderValues, Progress, ResponseType, Settings } from './options.ts'

/** Options that both a client and a single call take. */
export interface SharedOptions extends Settings {
  /** @default fetchTransport() */
  transport?: Transport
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
  /** A transport calls this when the response headers arrive, which ends `firstByteTimeout`. An interceptor may set it to learn of that. */
  readonly onFirstByte?: () => void
  /**
   * A transport that can tell calls this with `false` while it waits for a connection, and with
   * `true` as it starts to write. An attempt that times out or is aborted in between is `unsent`.
   */
  readonly onSending?: (hasStarted: boolean) => void
  /**
   * Outside a browser, the fetch and Node transports call this before they follow a redirect. What
   * it returns replaces the headers of the next request.
   */
  readonly onRedirect?: (
    answer: Pick<ApiResponse, 'url' | 'headers'>,
    next: Pick<ApiRequest, 'url' | 'headers'>,
  ) => ApiRequest['headers'] | undefined
  /** A transport that sees redirects calls this with the status of each that it follows. */
  readonly onRedirectStatus?: (status: number) => void
  /**
   * The lower-case names of headers that hold a credential. Outside a browser they stay behind on a
   * redirect to another origin, as `authorization` and `cookie` always do.
   */
  readonly credentialHeaders?: readonly string[]
  /**
   * Run after every interceptor, just around the attempt, with the first outermost. They see the
   * request as it will be sent, with its body unencoded and without this member.
   */
  readonly beforeSend?: readonly Interceptor[]
}

export interface ApiResponse<T = unknown> {
  status: number
  headers: Headers
  data: T
  /** The final URL, after redirects. Without one it equals the request's. */
  url: string
  /** The answer came by a redirect, and says nothing of the URL that was asked. */
  redirected?: true
}

/**
 * Sends one attempt, whose body is a string, a Blob or a stream. It resolves for every status:
 * the client turns 400 and above into errors, and keeps the time limits.
 */
export interface Transport {
  (request: ApiRequest): Promise<ApiResponse>
  /**
   * What the transport itself brings to a request, so that two calls share an answer only when they
   * would be sent alike. `undefined` says that this cannot be known, and nothing is shared. Without
   * this member, the function's own identity stands for it.
   */
  readonly settings?: () => readonly unknown[] | undefined
}

/** Runs the rest of the chain. It may be called again, and rejects with an `ApiError`. */
export interface Next {
  (request: ApiRequest): Promise<ApiResponse>
  /** The interceptors that are still to come. */
  readonly interceptors?: readonly Interceptor[]
}

export interface Interceptor {
  (request: ApiRequest, next: Next): Promise<ApiResponse>
  /**
   * What it may change about a call, which tells dedupe, the cache and cooldowns how far to trust
   * the request that they see before it. `nothing`: it observes, waits, or adds headers that shape
   * no answer. `response`: it may change the answer, alike for every caller. `identity`: it may
   * change who is asking, as by adding a token or a tenant.
   * @default 'identity'
   */
  affects?: 'nothing' | 'response' | 'identity'
  /**
   * Called at the very moment when the caller makes the call, with the caller's own signal. What it
   * returns is merged into the request. `earlier` is what the interceptors before it returned.
   */
  readonly onCall?: (call: { signal?: AbortSignal; earlier?: object }) => object | undefined
}
