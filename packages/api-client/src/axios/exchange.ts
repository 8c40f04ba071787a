import type { AxiosProgressEvent, InternalAxiosRequestConfig } from 'axios'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { mergeHeaders } from '../request/headers.ts'
import type { Head } from '../response/decode.ts'
import { progress } from '../response/progress.ts'
import { readResponse, sizeLimit, tooLarge, withStream } from '../response/read.ts'
import { isStream } from '../shape.ts'
import { discard } from '../source.ts'
import { fetchTransport } from '../transports/fetch.ts'
import { locationOf, mostRedirects, refusedRedirect } from '../transports/redirect.ts'
import { hasXhr, needsFetch, xhrHead } from '../transports/xhr.ts'
import { sourceOf } from './answer.ts'
import { resolveAdapter, sendByAdapter, type AdapterChoice, type Sent } from './send.ts'

type Config = InternalAxiosRequestConfig

function read(request: ApiRequest, { response, head }: Sent): ApiResponse | Promise<ApiResponse> {
  const data: unknown = response.data
  request.onFirstByte?.()
  if (request.fetchOptions?.redirect === 'error' && locationOf(head) !== null) {
    discard(sourceOf(data))
    throw refusedRedirect('`redirect` is "error"')
  }
  if (request.responseType !== 'stream' || head.status >= 400) {
    return readResponse(request, head, sourceOf(data))
  }
  return withStream(request, head, sourceOf(data))
}

async function onServer(
  choice: AdapterChoice,
  config: Config,
  request: ApiRequest,
): Promise<ApiResponse> {
  const { redirect = 'follow' } = request.fetchOptions ?? {}
  const limited: Config =
    redirect === 'follow'
      ? { ...config, maxRedirects: config.maxRedirects ?? mostRedirects }
      : { ...config, maxRedirects: 0, fetchOptions: { ...config.fetchOptions, redirect: 'manual' } }
  return read(request, await sendByAdapter(choice, limited, request))
}

/** axios has had one since 1.7. */
function hasFetchAdapter(config: Config): boolean {
  try {
    return !!resolveAdapter('fetch', config)
  } catch {
    return false
  }
}

async function byFetch(config: Config, request: ApiRequest): Promise<ApiResponse> {
  // Browsers stream an upload over HTTP/2 only, and this adapter streams to count.
  const onUploadProgress = isStream(request.body) ? config.onUploadProgress : undefined
  if (hasFetchAdapter(config)) {
    return read(request, await sendByAdapter('fetch', { ...config, onUploadProgress }, request))
  }
  const headers = mergeHeaders(config.headers.toJSON(true))
  return fetchTransport()({ ...request, headers, onUploadProgress: undefined })
}

/** XHR gives the body in one piece, so progress and size are watched as it arrives. */
async function byXhr(
  choice: AdapterChoice,
  config: Config,
  request: ApiRequest,
): Promise<ApiResponse> {
  let oversized: Head | undefined
  let stopWaiting: () => void
  // An abort during the last progress event fires no other event, and axios would never settle.
  const stopped = new Promise<void>((resolve) => (stopWaiting = resolve))

  function onDownloadProgress({ loaded, total, event }: AxiosProgressEvent): void {
    const target = (event as ProgressEvent | undefined)?.target
    const xhr = target instanceof XMLHttpRequest ? target : undefined
    const status = xhr?.status ?? 200
    request.onFirstByte?.()
    if (xhr && loaded > sizeLimit(request, status)) {
      oversized = xhrHead(xhr, request.url)
      stopWaiting()
      xhr.abort()
    } else if (status < 400) request.onDownloadProgress?.(progress(loaded, total))
  }

  const watched: Config = { ...config, responseType: 'arraybuffer', onDownloadProgress }
  const sent = await Promise.race([stopped, sendByAdapter(choice, watched, request)])
  if (!oversized) return read({ ...request, onDownloadProgress: undefined }, sent!)
  if (oversized.status < 400) throw tooLarge(request, oversized)
  return { ...oversized, data: undefined }
}

function needsFetchAdapter(request: ApiRequest): boolean {
  // XHR always uses the browser's cache, and axios does not tell when its headers arrive.
  const timesHeaders = !!request.firstByteTimeout && !request.onUploadProgress
  const setsCache = !!(request.httpCache ?? request.fetchOptions?.cache)
  return needsFetch(request) || isStream(request.body) || setsCache || timesHeaders
}

/** Sends the config that the instance has made of a request, and reads the answer. */
export function exchange(
  choice: AdapterChoice,
  config: Config,
  request: ApiRequest,
): Promise<ApiResponse> {
  if (!hasXhr()) return onServer(choice, config, request)
  return needsFetchAdapter(request) ? byFetch(config, request) : byXhr(choice, config, request)
}
