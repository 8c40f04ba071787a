import type { ApiResponse, CallOptions, ClientOptions, Interceptor } from './exchange.ts'
import type { Schema } from './response/schema.ts'

export interface TypedOptions<T = unknown> extends CallOptions {
  /** Checks and maps the data after every interceptor, and gives the call its type. */
  schema?: Schema<T>
}

export interface RequestOptions<T = unknown> extends TypedOptions<T> {
  /** @default 'GET' */
  method?: string
  url: string
  body?: unknown
}

/** The url of `RequestOptions` stays a string for the code that reads it. */
export type AnyRequest<T = unknown> = Omit<RequestOptions<T>, 'url'> & { url: string | URL }

interface RawBodies {
  text: string
  blob: Blob
  arrayBuffer: ArrayBuffer
  stream: ReadableStream<Uint8Array>
}

type RawOptions<K> = CallOptions & { responseType: K; schema?: undefined }

interface WithoutBody<Extra = unknown> {
  <K extends keyof RawBodies>(
    url: string | URL,
    options: RawOptions<K> & Extra,
  ): Promise<RawBodies[K]>
  <T = unknown>(url: string | URL, options?: TypedOptions<T> & Extra): Promise<T>
}

interface WithBody {
  <K extends keyof RawBodies>(
    url: string | URL,
    body: unknown,
    options: RawOptions<K>,
  ): Promise<RawBodies[K]>
  <T = unknown>(url: string | URL, body?: unknown, options?: TypedOptions<T>): Promise<T>
}

export interface ApiClient {
  /** The client's whole list, with the first outermost. A stand-in for a client, as in a test, needs none. */
  readonly interceptors?: readonly Interceptor[]
  get: WithoutBody
  head: WithoutBody
  delete: WithoutBody<{ body?: unknown }>
  post: WithBody
  put: WithBody
  patch: WithBody
  /** Resolves with the status and headers as well as the data. */
  request<T = unknown>(this: void, options: AnyRequest<T>): Promise<ApiResponse<T>>
  /** A new client: `headers` and `fetchOptions` merge, interceptors append, and other options are replaced. */
  extend: (options?: ClientOptions) => ApiClient
}
