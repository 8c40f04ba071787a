import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { discard, toWebStream, type Bytes, type Source } from '../source.ts'
import { decode, invalidResponse, type Head } from './decode.ts'
import { progress } from './progress.ts'

const mebibyte = 2 ** 20

export function sizeLimit(request: ApiRequest, status: number): number {
  return status >= 400 ? mebibyte : request.maxResponseSize || 64 * mebibyte
}

export function tooLarge(request: ApiRequest, head: Head): ApiError {
  const limit = sizeLimit(request, head.status)
  return invalidResponse(head, `is larger than maxResponseSize (${limit} bytes)`)
}

function join(chunks: Bytes[], size: number): Bytes {
  // A view on the same memory, because a Node Buffer's own `slice` does not copy.
  if (chunks.length === 1) return new Uint8Array(chunks[0]!.buffer, chunks[0]!.byteOffset, size)
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

function declaredSize(headers: Headers): number | undefined {
  return headers.has('content-encoding') ? undefined : Number(headers.get('content-length'))
}

export const bodilessStatuses = [204, 205, 304]

/** The answer for `responseType: 'stream'`. As the Fetch standard says, one that can have no body has no stream. */
export function withStream(
  request: ApiRequest,
  head: Head,
  source: Source | undefined,
): ApiResponse {
  if (source && request.method !== 'HEAD' && !bodilessStatuses.includes(head.status)) {
    return withData(head, toWebStream(source))
  }
  discard(source)
  return withData(head, undefined)
}

export function withData({ status, headers, url, redirected }: Head, data: unknown): ApiResponse {
  return redirected ? { status, headers, url, data, redirected } : { status, headers, url, data }
}

/** The answer for a body that has been read to its end. */
export function withWholeBody(
  request: ApiRequest,
  head: Head,
  chunks: Bytes[],
  size: number,
): ApiResponse {
  return withData(head, decode(head, join(chunks, size), request))
}

/** Reads a body up to its size limit, and decodes it. */
export async function readResponse(
  request: ApiRequest,
  head: Head,
  source?: Source,
): Promise<ApiResponse> {
  const { status, headers } = head
  const limit = sizeLimit(request, status)
  const onProgress = status < 400 ? request.onDownloadProgress : undefined
  const total = onProgress && declaredSize(headers)
  const chunks: Bytes[] = []
  let size = 0
  try {
    while (source) {
      const { value: chunk } = await source.read()
      if (!chunk) break
      size += chunk.length
      if (size > limit) throw tooLarge(request, head)
      chunks.push(chunk)
      onProgress?.(progress(size, total))
    }
  } catch (error) {
    discard(source)
    if (status < 400) throw error
    return withData(head, undefined)
  }
  return withWholeBody(request, head, chunks, size)
}
