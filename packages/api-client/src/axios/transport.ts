import axios, {
  type AxiosInstance,
  type AxiosProgressEvent,
  type AxiosRequestConfig,
  type AxiosResponse,
} from 'axios'
import type { ApiRequest, Transport } from '../exchange.ts'
import { isOneShot } from '../request/body.ts'
import type { Head } from '../response/decode.ts'
import { progress } from '../response/progress.ts'
import { readResponse, sizeLimit, tooLarge } from '../response/read.ts'
import { xhrHeaders } from '../transports/upload-progress.ts'
import { headOf, sourceOf } from './answer.ts'
import { settingsOf } from './settings.ts'

/** The fetch adapter hides the final URL. One shared function, because axios caches an adapter for each. */
const finalUrls = new WeakMap<object, string>()
async function fetchNotingUrl(
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  const response = await fetch(input, init)
  if (input instanceof Request) finalUrls.set(input, response.url)
  return response
}

function needsFetchAdapter(request: ApiRequest, hasXhr: boolean): boolean {
  if (request.responseType === 'stream' || isOneShot(request.body)) return true
  // XHR always sends the page's cookies and uses its cache, and axios does not tell when its headers arrive.
  return (
    hasXhr &&
    (request.credentials === 'omit' ||
      !!request.httpCache ||
      (!!request.firstByteTimeout && !request.onUploadProgress))
  )
}

/** The client has encoded, and will time and decode, so axios is told to do none of that. */
function toConfig(request: ApiRequest): AxiosRequestConfig {
  const { body, onUploadProgress, credentials } = request
  return {
    url: request.url,
    baseURL: '',
    method: request.method,
    headers: { 'content-type': false, ...request.headers },
    // Under Node, axios takes a Blob's own type over the header.
    data: body instanceof Blob ? body.slice(0, body.size, request.headers['content-type']) : body,
    signal: request.signal,
    timeout: 0,
    transformRequest: [],
    transformResponse: [],
    validateStatus: null,
    responseType: 'stream',
    withCredentials:
      credentials && credentials !== 'same-origin' ? credentials === 'include' : undefined,
    onUploadProgress:
      onUploadProgress && (({ loaded, total }) => onUploadProgress(progress(loaded, total))),
  }
}

/**
 * Sends through an axios instance, with its agents, proxy and adapter. The default is a new one
 * that, like fetch, adds no CSRF header by itself.
 */
export function axiosTransport(
  instance: AxiosInstance = axios.create({ withXSRFToken: false }),
): Transport {
  const transport: Transport = async (request) => {
    const config = toConfig(request)
    const hasXhr = 'XMLHttpRequest' in globalThis
    let reading = request
    let oversized: Head | undefined

    if (needsFetchAdapter(request, hasXhr)) {
      config.adapter = 'fetch'
      config.fetchOptions = { cache: request.httpCache }
      config.env = { fetch: instance.defaults.env?.fetch ?? fetchNotingUrl }
      // Browsers stream an upload over HTTP/2 only, and this adapter streams to count.
      if (hasXhr && !isOneShot(request.body)) config.onUploadProgress = undefined
    } else if (hasXhr) {
      // XHR gives the body in one piece, so progress and size are watched as it arrives.
      reading = { ...request, onDownloadProgress: undefined }
      config.responseType = 'arraybuffer'
      config.onDownloadProgress = ({ loaded, total, event }: AxiosProgressEvent) => {
        const xhr = (event as ProgressEvent | undefined)?.target
        const status = xhr instanceof XMLHttpRequest ? xhr.status : 200
        request.onFirstByte?.()
        if (xhr instanceof XMLHttpRequest && loaded > sizeLimit(request, status)) {
          oversized = { status, headers: xhrHeaders(xhr), url: xhr.responseURL }
          xhr.abort()
        } else if (status < 400) request.onDownloadProgress?.(progress(loaded, total))
      }
    } else if (instance.defaults.adapter === 'fetch') {
      config.env = { fetch: instance.defaults.env?.fetch ?? fetchNotingUrl }
    }

    // The abort of an oversized answer may come too late to make axios reject.
    const response = (await instance.request(config).catch((error: unknown) => {
      if (!oversized) throw error
    })) as AxiosResponse
    if (oversized) {
      if (oversized.status < 400) throw tooLarge(request, oversized)
      return { ...oversized, data: undefined }
    }
    request.onFirstByte?.()
    const head = headOf(response, finalUrls.get(response.request as object) || request.url)
    return request.responseType === 'stream' && head.status < 400
      ? { ...head, data: (response.data as unknown) ?? undefined }
      : readResponse(reading, head, sourceOf(response.data))
  }
  return Object.assign(transport, { settings: () => settingsOf(instance) })
}
