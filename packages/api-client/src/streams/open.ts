import { isWrite, stamp } from '../call/outcome.ts'
import type { ApiClient } from '../client-types.ts'
import type { OwnRequest } from '../client.ts'
import { networkError } from '../errors/network-error.ts'
import { abortError } from '../errors/no-answer.ts'
import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse, Interceptor } from '../exchange.ts'
import type { CallOptions } from '../options.ts'
import { invalidResponse } from '../response/decode.ts'
import { isWebStream, overlay } from '../shape.ts'
import { chunksOf, discard } from '../source.ts'

/** Characters in one event or line. */
export const defaultSizeLimit = 2 ** 23

export interface StreamOptions extends Omit<CallOptions, 'responseType' | 'onDownloadProgress'> {
  /** @default 'GET' */
  method?: string
  body?: unknown
}

export interface Opened {
  response: ApiResponse
  /** The request as it left, with the client's options and what interceptors added. */
  sent: ApiRequest
  /** Firefox keeps the connection of a cancelled body open, until its request is aborted. */
  hangUp: () => void
}

/** Adds a header, unless the caller has set or removed it. */
export function withDefaultHeaders(
  options: StreamOptions,
  defaults: Record<string, string | undefined>,
): StreamOptions {
  const given = options.headers ?? {}
  const own = Symbol.iterator in given ? Object.fromEntries(given) : given
  return { ...options, headers: overlay(defaults, own) }
}

export async function open(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: StreamOptions,
): Promise<Opened> {
  // An interceptor may answer by itself, and then nothing leaves.
  let sent = { method: 'GET', ...options, url: String(url), headers: {} } as ApiRequest
  const connection = new AbortController()
  const notice: Interceptor = (request, next) => {
    sent = request
    const signals = [request.signal, connection.signal].filter((signal) => !!signal)
    return next({ ...request, signal: AbortSignal.any(signals) })
  }
  const request: OwnRequest = { ...options, url, responseType: 'stream', beforeSend: [notice] }
  const response = await client.request(request)
  return { response, sent, hangUp: () => connection.abort() }
}

/** Closes the stream, and gives the error for what was wrong with it. */
export function refuse(
  { response, sent, hangUp }: Opened,
  reason: string,
  data?: string,
): ApiError {
  if (isWebStream(response.data)) discard(response.data)
  hangUp()
  return stamp(invalidResponse({ ...response, data }, reason), sent, isWrite(sent))
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal)
}

/** The body's bytes. A failure is an `ApiError`, and leaving early closes the connection. */
export async function* readChunks(
  { response, sent, hangUp }: Opened,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array, void> {
  if (response.data == null) return
  const body = isWebStream(response.data)
    ? response.data
    : new Response(response.data as string).body!
  const reader = body.getReader()
  // A custom transport may not obey the signal.
  const stop = (): void => discard(reader)
  let isWhole = false
  signal?.addEventListener('abort', stop)
  try {
    throwIfAborted(signal)
    yield* chunksOf(reader)
    isWhole = true
    throwIfAborted(signal)
  } catch (error) {
    throw stamp(signal?.aborted ? abortError(signal) : networkError(error), sent, isWrite(sent))
  } finally {
    signal?.removeEventListener('abort', stop)
    stop()
    if (!isWhole) hangUp()
  }
}
