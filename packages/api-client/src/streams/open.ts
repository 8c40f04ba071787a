import { anySignal } from '../call/any-signal.ts'
import { isWrite, stamp } from '../call/outcome.ts'
import type { ApiClient } from '../client-types.ts'
import type { OwnRequest } from '../client.ts'
import { networkError } from '../errors/network-error.ts'
import { abortError } from '../errors/no-answer.ts'
import { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse, CallOptions, Interceptor } from '../exchange.ts'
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
    return next({ ...request, signal: anySignal(request.signal, connection.signal) })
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

function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal)
}

/** A request with the value of `contextKeys.identity` from `@seawall/interceptors`. */
interface Signed {
  signIn?: { id: unknown; source?: { getSignInId?: () => unknown } }
}

/** Throws once the reader must get nothing more: it has cancelled, or the user has changed. */
export function throwIfEnded({ sent }: Opened, signal: AbortSignal | undefined): void {
  throwIfAborted(signal)
  const { id, source } = (sent as Signed).signIn ?? {}
  if (!source?.getSignInId || source.getSignInId() === id) return
  const error = new ApiError('unauthorized', 'The sign-in that opened the stream has ended.')
  throw stamp(error, sent, isWrite(sent))
}

/** The body's bytes. A failure is an `ApiError`, and leaving early closes the connection. */
export async function* readChunks(
  opened: Opened,
  signal: AbortSignal | undefined,
): AsyncGenerator<Uint8Array, void> {
  const { response, sent, hangUp } = opened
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
    for await (const chunk of chunksOf(reader)) {
      throwIfEnded(opened, signal)
      yield chunk
    }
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
