import { isBrowserBuild } from '#platform'
import { pageUrl } from '../environment.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'
import type { Head } from '../response/decode.ts'
import { discard, streamSource, toWebStream } from '../source.ts'
import { followRedirects, locationOf, type Followed, type Hop } from './redirect.ts'
import { collect, isJsdomBlob, needsCollecting, readBlob, toUpload } from './upload.ts'

function toInit(request: ApiRequest, { method, headers, body }: Hop): RequestInit {
  const own = { method, headers, body, signal: request.signal, duplex: 'half' } as RequestInit
  const init = request.fetchOptions ? { ...request.fetchOptions, ...own } : own
  if (request.credentials) init.credentials = request.credentials
  if (request.httpCache) init.cache = request.httpCache
  return init
}

/** Outside a browser, the bytes are counted as fetch draws them. */
function countUpload(init: RequestInit, onProgress: ApiRequest['onUploadProgress']): void {
  const { pieces, size } = toUpload(init.body, onProgress)
  init.body = toWebStream(streamSource(pieces))
  if (size) init.headers = { ...(init.headers as object), 'content-length': `${size}` }
}

/** fetch rejects with the same TypeError for a bad option as for a dead network. */
function refuseBadInit(url: string, init: RequestInit): void {
  try {
    new Request(url, { ...init, body: undefined, signal: undefined })
  } catch (error) {
    if (error instanceof TypeError) invalid('method or fetchOptions', 'fetch refuses it')
  }
}

/** A browser follows redirects by itself, and shows nothing of them but the last URL. */
async function fetchInBrowser(given: ApiRequest, send: typeof fetch): Promise<Response> {
  const request = needsCollecting(given) ? await collect(given) : given
  const init = toInit(request, request)
  // A server that was bundled as a browser must not carry its keys along a redirect.
  if (!pageUrl() && init.redirect !== 'manual') init.redirect = 'error'
  if (isJsdomBlob(init.body)) init.body = await readBlob(init.body)
  return send(request.url, init)
}

function fetchOnServer(request: ApiRequest, hop: Hop, send: typeof fetch): Promise<Response> {
  // fetch would call a Node stream that has failed "disturbed", and drop the reason.
  const errored = (hop.body as { errored?: Error } | undefined)?.errored
  if (errored) return Promise.reject(errored)
  const init = toInit(request, hop)
  init.redirect = 'manual'
  if (hop.body && request.onUploadProgress) countUpload(init, request.onUploadProgress)
  return send(hop.url, init)
}

/** Resolves when the headers of the final answer have arrived. */
export async function sendByFetch(
  request: ApiRequest,
  send: typeof fetch,
): Promise<{ answer: Response; head: Head }> {
  const hasPage = !!pageUrl()
  let first: Response
  try {
    first = await (isBrowserBuild || hasPage
      ? fetchInBrowser(request, send)
      : fetchOnServer(request, request, send))
  } catch (error) {
    refuseBadInit(request.url, toInit(request, request))
    throw error
  }
  const sendHop = (hop: Hop): Promise<Response> => fetchOnServer(request, hop, send)
  const { answer, url, redirected }: Followed<Response> =
    !isBrowserBuild && !hasPage && locationOf(first) !== null
      ? await followRedirects(request, first, sendHop, ({ body }) => discard(body))
      : { answer: first, url: request.url }
  request.onFirstByte?.()
  const { status, headers } = answer
  const head: Head = answer.redirected
    ? { status, headers, url: answer.url, redirected: true }
    : { status, headers, url, redirected }
  return { answer, head }
}
