import type { AxiosResponse } from 'axios'
import type { Head } from '../response/decode.ts'
import { isBlob, isBytes, isStream, isString } from '../shape.ts'
import { bytesSource, streamSource, type Bytes, type Source } from '../source.ts'

function toHeaders(values: object | undefined): Headers {
  const headers = new Headers()
  for (const [name, value] of Object.entries(values ?? {})) {
    for (const item of [value as unknown].flat()) {
      if (item != null) headers.append(name, item as string)
    }
  }
  return headers
}

export function headOf(response: AxiosResponse, url: string): Head {
  return { status: response.status, headers: toHeaders(response.headers), url }
}

function toBytes(data: BufferSource): Bytes {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data)
}

/** Reads whatever an adapter gave: a stream of either kind, bytes, text, or a mock's plain value. */
export function sourceOf(data: unknown): Source | undefined {
  if (data == null) return
  if (isStream(data)) return streamSource(data)
  if (isBlob(data)) return streamSource(data.stream())
  if (isBytes(data)) return bytesSource(toBytes(data))
  return bytesSource(new TextEncoder().encode(isString(data) ? data : JSON.stringify(data)))
}
