import type { ApiRequest } from '../exchange.ts'
import { progress } from '../response/progress.ts'
import { isBlob, isStream, isString, isWebStream } from '../shape.ts'
import { chunksOf, streamSource, type Bytes } from '../source.ts'

/** A Blob in memory comes as one chunk, which would count as sent all at once. */
const pieceSize = 2 ** 16

export interface Upload {
  pieces: AsyncGenerator<Bytes, void>
  /** Absent for a stream. */
  size?: number
}

/** A body in small pieces, which are counted as the connection draws them. */
export function toUpload(body: unknown, onProgress: ApiRequest['onUploadProgress']): Upload {
  const whole = isString(body) ? new Blob([body]) : body
  const size = isBlob(whole) ? whole.size : undefined

  async function* draw(): AsyncGenerator<Bytes, void> {
    let loaded = 0
    for await (const chunk of chunksOf(streamSource(isBlob(whole) ? whole.stream() : whole))) {
      const bytes = isString(chunk) ? new TextEncoder().encode(chunk) : chunk
      for (let start = 0; start < bytes.length; start += pieceSize) {
        const piece = bytes.subarray(start, start + pieceSize)
        loaded += piece.length
        onProgress?.(progress(loaded, size))
        yield piece
      }
    }
  }
  return { pieces: draw(), size }
}

/** A browser that can send a stream asks for `duplex`. */
function canSendStreams(url: string): boolean {
  let asked = false
  const init = {
    get duplex() {
      asked = true
      return 'half'
    },
  }
  new Request(url, init as RequestInit)
  return asked
}

/** Whether a browser would send the words `[object ReadableStream]`, or the like, for this body. */
export function needsCollecting({ body, url }: ApiRequest): boolean {
  return isStream(body) && !(isWebStream(body) && canSendStreams(url))
}

/** jsdom's Blob has no `stream`, and Node's fetch would send the words `[object Blob]` for it. */
export function isJsdomBlob(body: unknown): body is Blob {
  return isBlob(body) && !body.stream
}

/** FileReader is the one way to read a Blob that every version of jsdom has. */
export function readBlob(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as ArrayBuffer)
    reader.onerror = reject
    reader.readAsArrayBuffer(blob)
  })
}

/** The request with its stream read into a Blob. */
export async function collect(request: ApiRequest): Promise<ApiRequest> {
  const parts: Bytes[] = []
  for await (const chunk of chunksOf(streamSource(request.body))) {
    request.signal?.throwIfAborted()
    parts.push(chunk)
  }
  return { ...request, body: new Blob(parts) }
}
