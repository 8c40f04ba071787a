import { buffer } from 'node:stream/consumers'
import { getGlobalDispatcher, type Dispatcher } from 'undici'
import type { ApiRequest, ApiResponse, Transport } from '../exchange.ts'
import { readResponse, sizeLimit, withWholeBody, withStream } from '../response/read.ts'
import { isString } from '../shape.ts'
import { discard } from '../source.ts'
import { createEndOfTurn } from '../transports/end-of-turn.ts'
import {
  followRedirects,
  locationOf,
  refusedRedirect,
  type Followed,
  type Hop,
} from '../transports/redirect.ts'
import { toUpload } from '../transports/upload.ts'
import { createUrlSplitter, type Address } from './address.ts'
import { AnyVersionReceiver } from './any-version-receiver.ts'
import { acceptEncoding, decompress } from './decompress.ts'
import { isMock, servesOneOrigin, type AnyDispatcher } from './dispatchers.ts'
import { LightController } from './light-controller.ts'
import type { Received } from './receiver.ts'

export interface NodeTransportOptions {
  /**
   * An undici Agent, Pool, ProxyAgent or MockAgent, for proxies, TLS and mocks.
   * @default undici's global dispatcher, at the time of the call
   */
  dispatcher?: Pick<Dispatcher, 'dispatch'>
}

function toDispatchOptions(
  { origin, path }: Address,
  hop: Hop,
  request: ApiRequest,
): Dispatcher.DispatchOptions {
  const headers: Record<string, string> = { ...hop.headers }
  headers['user-agent'] ??= 'node'
  // A range of a compressed body could not be read.
  headers['accept-encoding'] ??= headers.range ? 'identity' : acceptEncoding

  let body = hop.body
  if (body && (request.onUploadProgress || !isString(body))) {
    const { pieces, size } = toUpload(body, request.onUploadProgress)
    if (size !== undefined) headers['content-length'] = `${size}`
    body = size === 0 ? undefined : pieces
  }
  return {
    origin,
    path,
    method: hop.method,
    headers,
    body: body as Dispatcher.DispatchOptions['body'],
    // The client keeps the time limits.
    headersTimeout: 0,
    bodyTimeout: 0,
  }
}

/** Draws the pieces of a body, which reports their progress, and joins them again. */
async function withWholeUpload(
  options: Dispatcher.DispatchOptions,
  hop: Hop,
): Promise<Dispatcher.DispatchOptions> {
  const bytes = await buffer(options.body as AsyncIterable<Uint8Array>)
  return { ...options, body: isString(hop.body) ? hop.body : bytes }
}

/** Resolves when the answer's headers have arrived. */
function dispatch(
  dispatcher: AnyDispatcher,
  options: Dispatcher.DispatchOptions,
  request: ApiRequest,
): Promise<Received> {
  return new Promise((resolve, reject) => {
    request.signal?.throwIfAborted()
    const receiver = new AnyVersionReceiver(request, { resolve, reject })
    dispatcher.dispatch(options, receiver)
  })
}

/** Sends through undici, without the cost of fetch's streams and objects. For Node only. */
export function nodeTransport({ dispatcher }: NodeTransportOptions = {}): Transport {
  const split = createUrlSplitter()
  const endOfTurn = createEndOfTurn()

  async function transport(request: ApiRequest): Promise<ApiResponse> {
    const ofCall = (request.fetchOptions as NodeTransportOptions | undefined)?.dispatcher
    const chosen = ofCall ?? dispatcher ?? getGlobalDispatcher()
    function send(hop: Hop): Promise<Received> {
      const address = split(hop.url)
      if (
        hop !== request &&
        address.origin !== split(request.url).origin &&
        servesOneOrigin(chosen)
      ) {
        return Promise.reject(refusedRedirect('the dispatcher serves only one origin'))
      }
      const options = toDispatchOptions(address, hop, request)
      const isInPieces = !!options.body && !isString(options.body)
      return isInPieces && isMock(chosen)
        ? withWholeUpload(options, hop).then((whole) => dispatch(chosen, whole, request))
        : dispatch(chosen, options, request)
    }

    request.onSending?.(false)
    const first = await send(request)
    const { answer, url, redirected }: Followed<Received> =
      locationOf(first) === null
        ? { answer: first, url: request.url }
        : await followRedirects(request, first, send, ({ body }) => discard(body))
    request.onFirstByte?.()
    if (!isMock(chosen)) await endOfTurn()

    const { status, headers } = answer
    const head = { status, headers, url, redirected }
    const encoding = headers.get('content-encoding')
    const body = encoding ? decompress(answer.body, encoding) : answer.body
    if (request.responseType === 'stream' && status < 400) return withStream(request, head, body)

    // A small body comes with its headers, and need not be waited for.
    const isPlain = !encoding && !request.onDownloadProgress
    const whole = isPlain && answer.body.whole(sizeLimit(request, status))
    return whole
      ? withWholeBody(request, head, whole.chunks, whole.size)
      : readResponse(request, head, body)
  }
  // Not enumerable, so that a wrapper which copies the transport's members still gets a real signal.
  Object.defineProperty(transport, 'createController', { value: () => new LightController() })
  return Object.assign(transport, { settings: () => [dispatcher ?? getGlobalDispatcher()] })
}
