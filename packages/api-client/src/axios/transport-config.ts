import type { AxiosRequestConfig } from 'axios'
import { nodeModule } from '../environment.ts'
import type { ApiRequest } from '../exchange.ts'
import { progress } from '../response/progress.ts'
import { isBlob, isStream } from '../shape.ts'
import { toUpload } from '../transports/upload.ts'
import { hasXhr } from '../transports/xhr.ts'

interface NodeStreams {
  Readable: { from: (chunks: unknown) => unknown }
}

function toNodeStream(body: unknown): unknown {
  const { pieces } = toUpload(body, undefined)
  return nodeModule<NodeStreams>('node:stream')?.Readable.from(pieces) ?? body
}

function toData({ body, headers }: ApiRequest): unknown {
  const type = headers['content-type']
  // Under Node, axios takes a Blob's own type over the header, and a Blob would lower its case.
  if (isBlob(body))
    return Object.defineProperty(body.slice(0, body.size, type), 'type', { value: type })
  // Its XHR adapter drops the type of a body that is `undefined`.
  if (body === undefined && type) return null
  return isStream(body) && !hasXhr() ? toNodeStream(body) : body
}

/** The client has encoded, and will time and decode, so axios is told to do none of that. */
export function toConfig(request: ApiRequest): AxiosRequestConfig {
  const { onUploadProgress, fetchOptions, httpCache } = request
  const { credentials = fetchOptions?.credentials ?? 'same-origin' } = request
  return {
    url: request.url,
    baseURL: '',
    method: request.method,
    headers: { 'content-type': false, ...request.headers },
    data: toData(request),
    signal: request.signal,
    timeout: 0,
    transformRequest: [],
    transformResponse: [],
    validateStatus: null,
    responseType: 'stream',
    withCredentials: credentials === 'same-origin' ? undefined : credentials === 'include',
    fetchOptions: httpCache ? { ...fetchOptions, cache: httpCache } : fetchOptions,
    onUploadProgress:
      onUploadProgress && (({ loaded, total }) => onUploadProgress(progress(loaded, total))),
  }
}
