import { stringifyWithBigInts } from '../big-integers.ts'
import { hasNodeEnv } from '../environment.ts'
import type { ApiError } from '../errors/api-error.ts'
import { errorFromResponse } from '../errors/from-response.ts'
import { networkError } from '../errors/network-error.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest, ApiResponse, Transport } from '../exchange.ts'
import { encodeBody, type Encoded } from '../request/body.ts'
import { checkHeaders } from '../request/headers.ts'
import { isStream, isWebStream } from '../shape.ts'
import { limitSilence, watchProgress } from './activity.ts'
import { anySignal } from './any-signal.ts'
import { isRefusal, isWrite, stamp } from './outcome.ts'
import { warnOfPreflight } from './preflight-warning.ts'
import { lostPost, mayHaveActed, mayHaveBecomeGet } from './redirected-write.ts'
import { within, type Controller, type Timers } from './within.ts'

declare const process: { env: { NODE_ENV?: string } }

/** What the attempts of one call share. */
export interface Call {
  /** The caller's own, whatever an interceptor puts in its place. */
  signal: AbortSignal | undefined
  /** The request that `encoded` was made from. */
  source: ApiRequest
  encoded?: Encoded
  /** The last attempt, and how it failed. */
  sent?: ApiRequest
  error?: ApiError
  /** Attempts of a write that are under way, or that ended without a clear answer. */
  unsettled: number
}

/** A symbol, so that the state survives `{ ...request }` and stays out of logs. */
export const callKey: unique symbol = Symbol()

export type CallRequest = ApiRequest & { [callKey]?: Call }

export interface TimedTransport extends Transport {
  /** An attached axios instance keeps `timeout` itself, where it has another meaning. */
  keepsTimeout?: boolean
  /** A cheaper controller for an attempt's signal, which only this transport will see. */
  createController?: () => Controller
}

interface Payload {
  body: unknown
  headers: Record<string, string>
}

/** The first bytes are used again, unless an interceptor has changed the body or its type. */
function encodeOnce(request: ApiRequest, call: Call): Encoded {
  const { body, headers } = call.source
  const isSame =
    request.body === body && request.headers['content-type'] === headers['content-type']
  if (!call.encoded || !isSame) {
    call.encoded = encodeBody(request)
    call.source = request
  }
  return call.encoded
}

function withType(given: Record<string, string>, type: string | undefined): Record<string, string> {
  if (given['content-type'] === type) return given
  const headers: Record<string, string> = { ...given }
  if (type) headers['content-type'] = type
  else delete headers['content-type']
  return headers
}

function prepare(request: ApiRequest, call: Call): Payload {
  const { body, type } = encodeOnce(request, call)
  const headers = withType(request.headers, type)
  checkHeaders(headers)
  if (call.sent && isStream(body)) throw call.error ?? invalid('body', 'a stream is sent only once')
  return { body, headers }
}

const controllerFor = ({ transport }: { transport?: TimedTransport }): Controller | undefined =>
  transport?.createController?.()

/** What an attempt puts in place of the request's own. */
type Prepared = Pick<ApiRequest, keyof Payload | 'signal' | 'onSending' | 'onRedirectStatus'>

/** Hands the request to its transport, and runs the timers of one attempt. */
function transmit(request: ApiRequest, prepared: Prepared, timers: Timers): Promise<ApiResponse> {
  const transport: TimedTransport = request.transport!
  const { timeout, firstByteTimeout, idleTimeout } = request
  if (!transport.keepsTimeout) timers.start('timeout', timeout)
  timers.start('firstByteTimeout', firstByteTimeout)
  timers.start('idleTimeout', idleTimeout)

  function onFirstByte(): void {
    timers.stop('firstByteTimeout')
    timers.start('idleTimeout', idleTimeout)
    request.onFirstByte?.()
  }
  const isWatched = idleTimeout || request.onUploadProgress || request.onDownloadProgress
  const { body, headers, signal, onSending, onRedirectStatus } = prepared
  const ready = { ...request, body, headers, signal, onSending, onRedirectStatus, onFirstByte }
  return transport(isWatched ? { ...ready, ...watchProgress(request, body, timers) } : ready)
}

/** A browser, or a custom transport, tells of a redirect only by the final URL. */
function noteRedirect(response: ApiResponse, request: ApiRequest): void {
  if (response.url && response.url !== request.url) response.redirected = true
}

/** Throws if a GET gets the very answer that this POST got. */
async function refuseIfRead(post: ApiRequest, { url, data }: ApiResponse): Promise<void> {
  const get = { ...post, method: 'GET', body: undefined, onDownloadProgress: undefined }
  const call: Call = { signal: get.signal, source: get, unsettled: 0 }
  const isSame = await attempt({ ...get, [callKey]: call }).then(
    (read) => stringifyWithBigInts(read.data) === stringifyWithBigInts(data),
    () => false,
  )
  if (isSame) throw lostPost(url, true)
}

/** The end of every chain: encodes, keeps the time limits, and turns each failure into an error. */
export async function attempt(request: CallRequest): Promise<ApiResponse> {
  const call = request[callKey] ?? invalid('request', 'pass `next` a copy, as in { ...request }')
  const { body, headers } = prepare(request, call)
  const streams = request.responseType === 'stream'
  let isUnsettled = false
  // Stays unknown on a transport that cannot tell.
  let hasLeft: boolean | undefined
  const onSending = (hasStarted: boolean): boolean => (hasLeft = hasStarted)
  let redirects: number[] | undefined
  const onRedirectStatus = (status: number): number => (redirects ??= []).push(status)

  function send(signal: AbortSignal, timers: Timers): Promise<ApiResponse> {
    isUnsettled = isWrite(request)
    if (isUnsettled) call.unsettled += 1
    call.sent = request
    // A stream outlives its attempt, and the caller must still be able to end it.
    const ending = streams ? anySignal(signal, request.signal, call.signal) : signal
    return transmit(request, { body, headers, signal: ending, onSending, onRedirectStatus }, timers)
  }

  try {
    const response = await within(
      request.signal,
      send,
      streams ? undefined : controllerFor(request),
    )
    noteRedirect(response, request)
    if (response.status >= 400) throw errorFromResponse(response)
    if (!redirects && mayHaveBecomeGet(request, response)) await refuseIfRead(request, response)
    if (isUnsettled) call.unsettled -= 1
    return request.idleTimeout && isWebStream(response.data)
      ? { ...response, data: limitSilence(response.data, request.idleTimeout) }
      : response
  } catch (thrown) {
    const error = networkError(thrown)
    if (!call.error && hasNodeEnv() && process.env.NODE_ENV !== 'production') {
      warnOfPreflight(error, request, headers)
    }
    call.error = error
    if (error.response) noteRedirect(error.response, request)
    if (hasLeft) delete error.unsent
    else if (hasLeft === false) error.unsent = true
    // The id that was sent goes before one that the server made up.
    if (request.correlationId) error.correlationId = request.correlationId
    const isRefused = isRefusal(error) && !mayHaveActed(request, error.response, redirects)
    if (isUnsettled && isRefused) call.unsettled -= 1
    throw stamp(error, request, call.unsettled > 0)
  }
}
