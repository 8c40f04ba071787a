import { ApiError, isApiError, type ApiResponse } from '@seawall/api-client'

export interface TusRequest {
  method: string
  url: string
  headers: Record<string, string>
  body?: Blob
}

type Send = (request: TusRequest) => Promise<ApiResponse>

/** Also set on each slice, because under Node axios sends a Blob's type in place of the header. */
export const chunkType = 'application/offset+octet-stream'

/** Expired, deleted, or another user's: the file then starts again as a new upload. */
const goneStatuses = [403, 404, 410]
/** These come from a sign-in, a lock or a gateway, and are no word on the file. */
const silentStatuses = [0, 401, 409, 423, 502, 504]

/**
 * One file's upload on the server, across attempts. A server stores the last byte before it checks
 * the file, so a full offset does not show that it was accepted.
 */
export class RemoteUpload {
  url: string | undefined
  /** The most bytes that the server has confirmed. */
  furthest = 0
  /** The server holds every byte, and refused them in this attempt. The next begins a new upload. */
  isSpent = false
  /** The server's answer to the last bytes, if it was no. */
  private refusal: ApiError | undefined
  /** The same, as it was when this attempt began. */
  private earlierRefusal: ApiError | undefined
  private readonly size: number
  private readonly onRefused: (url: string) => void

  constructor(size: number, onRefused: (url: string) => void) {
    this.size = size
    this.onRefused = onRefused
  }

  /** A new upload takes the place of this one. */
  moveTo(url: string | undefined): void {
    if (url === this.url) return
    this.url = url
    this.furthest = 0
    this.refusal = undefined
    this.isSpent = false
  }

  beginAttempt(): void {
    this.isSpent = false
    this.earlierRefusal = this.refusal
  }

  /** Sends one of tus-js-client's requests, and gives the answer that it should act on. */
  exchange(request: TusRequest, send: Send): Promise<ApiResponse> {
    if (request.method === 'HEAD') return this.askOffset(request, send)
    return request.method === 'PATCH' ? this.append(request, send) : send(request)
  }

  private async append(request: TusRequest, send: Send): Promise<ApiResponse> {
    const start = Number(request.headers['upload-offset'])
    const end = start + (request.body?.size ?? 0)
    this.refusal = undefined
    let answer: ApiResponse
    try {
      answer = await send(request)
    } catch (error) {
      if (end === this.size && isApiError(error) && !silentStatuses.includes(error.status)) {
        this.refusal = error
        this.onRefused(request.url)
      }
      throw error
    }
    this.checkAdvance(answer, start)
    return this.note(answer)
  }

  /** tus-js-client would send the same bytes again at once, for ever. It reports a missing header. */
  private checkAdvance(answer: ApiResponse, start: number): void {
    const offset = offsetIn(answer)
    const hasAdvanced = offset === this.size || (offset >= start + 1 && offset < this.size)
    if (hasAdvanced || !answer.headers.has('upload-offset')) return
    throw new ApiError(
      'invalid-response',
      `The tus server's offset did not advance: it took bytes from ${start}, and answered ${offset} of ${this.size}.`,
      { status: answer.status },
    )
  }

  private async askOffset(request: TusRequest, send: Send): Promise<ApiResponse> {
    let answer: ApiResponse
    try {
      answer = this.note(await send(request))
    } catch (error) {
      // tus-js-client drops an upload at any failed HEAD that it sees, a 401 or a 503 too.
      if (!isApiError(error) || !isGone(error)) throw error
      return gone(request)
    }
    if (offsetIn(answer) !== this.size) return answer
    if (this.refusal) {
      if (this.refusal === this.earlierRefusal) return gone(request)
      this.isSpent = true
      throw this.refusal
    }
    // The answer to the last bytes was lost, so an empty PATCH asks for it again.
    const headers = {
      ...request.headers,
      'upload-offset': String(this.size),
      'content-type': chunkType,
    }
    const body = new Blob([], { type: chunkType })
    const { data } = await this.append({ method: 'PATCH', url: request.url, headers, body }, send)
    return { ...answer, data }
  }

  private note(answer: ApiResponse): ApiResponse {
    this.furthest = Math.max(this.furthest, offsetIn(answer))
    return answer
  }
}

export function isGone({ kind, status }: ApiError): boolean {
  return kind !== 'rate-limited' && goneStatuses.includes(status)
}

function offsetIn(answer: ApiResponse): number {
  return Number(answer.headers.get('upload-offset')) || 0
}

/** The answer that makes tus-js-client begin a new upload. */
function gone({ url }: TusRequest): ApiResponse {
  return { status: 410, headers: new Headers(), data: undefined, url }
}
