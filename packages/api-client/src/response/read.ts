import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { decode, invalidResponse, type Bytes, type Head } from './decode.ts'
import { progress } from './progress.ts'

/** What a web stream's reader and a Node stream have in common. */
export interface Source {
  read: () => Promise<{ done?: boolean; value?: Bytes }>
  cancel: () => Promise<unknown>
}

export function sizeLimit(request: ApiRequest, status: number): number {
  return status >= 400 ? 2 ** 20 : request.maxResponseSize || 2 ** 26
}

export function tooLarge(request: ApiRequest, head: Head): ApiError {
  return invalidResponse(
    head,
    `is larger than maxResponseSize (${sizeLimit(request, head.status)} bytes)`,
  )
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

/** Reads a body up to its size limit, and decodes it. Every transport ends here. */
export async function readResponse(
  request: ApiRequest,
  head: Head,
  source?: Source,
): Promise<ApiResponse> {
  const { status, headers, url } = head
  const limit = sizeLimit(request, status)
  const onProgress = status < 400 ? request.onDownloadProgress : undefined
  const total =
    onProgress && !headers.has('content-encoding') ? Number(headers.get('content-length')) : 0
  const chunks: Bytes[] = []
  let size = 0
  try {
    for (let chunk; (chunk = (await source?.read())?.value);) {
      size += chunk.length
      if (size > limit) throw tooLarge(request, head)
      chunks.push(chunk)
      onProgress?.(progress(size, total))
    }
  } catch (error) {
    source?.cancel().catch(() => undefined)
    if (status < 400) throw error
    return { status, headers, url, data: undefined }
  }
  return { status, headers, url, data: decode(head, join(chunks, size), request.responseType) }
}
