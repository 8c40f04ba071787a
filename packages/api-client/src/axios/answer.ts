import type { AxiosResponse } from 'axios'
import type { Bytes, Head } from '../response/decode.ts'
import type { Source } from '../response/read.ts'
import { isObject, isString } from '../shape.ts'

interface NativeRequest {
  /** XHR */
  responseURL?: string
  /** Node */
  res?: { responseUrl?: string }
}

function toHeaders(values: object | undefined): Headers {
  const headers = new Headers()
  for (const [name, value] of Object.entries(values ?? {})) {
    for (const item of [value as unknown].flat())
      if (item != null) headers.append(name, item as string)
  }
  return headers
}

export function headOf(response: AxiosResponse, requested: string): Head {
  const native = response.request as NativeRequest | undefined
  return {
    status: response.status,
    headers: toHeaders(response.headers),
    url: native?.responseURL || native?.res?.responseUrl || requested,
  }
}

/** Reads whatever an adapter gave: a stream of either kind, bytes, text, or a mock's plain value. */
export function sourceOf(data: unknown): Source | undefined {
  if (data == null) return
  if (data instanceof ReadableStream) return (data as ReadableStream<Bytes>).getReader()
  if (isObject(data) && Symbol.asyncIterator in data) {
    const chunks = (data as AsyncIterable<Bytes, undefined>)[Symbol.asyncIterator]()
    return { read: () => chunks.next(), cancel: async () => chunks.return?.() }
  }
  const isRaw =
    isString(data) ||
    data instanceof Blob ||
    data instanceof ArrayBuffer ||
    ArrayBuffer.isView(data)
  return new Blob([isRaw ? (data as BlobPart) : JSON.stringify(data)]).stream().getReader()
}
