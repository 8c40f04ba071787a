import { ApiError } from '../errors/api-error.ts'
import { readErrorBody } from '../errors/error-body.ts'
import type { ApiResponse } from '../exchange.ts'
import { decode, labelOf } from '../response/decode.ts'
import { firstText, isBlob, isBytes, isObject, isString, isWebStream } from '../shape.ts'
import { chunksOf, type Bytes } from '../source.ts'

/** How the words for each state begin. A running one may also stand later, as in `in_progress`. */
const failedWords = ['fail', 'error', 'cancel']
const doneWords = ['done', 'succe', 'complete', 'finished']
const runningWords = ['pending', 'queued', 'running', 'progress', 'processing']

/** Anything larger is a result, and no report on a job. */
const largestStatus = 2 ** 20

/** Reads from a copy of a streamed poll, so that the poll can still be the result. */
async function peek(poll: ApiResponse, stream: ReadableStream<Bytes>): Promise<Blob> {
  const [copy, kept] = stream.tee()
  poll.data = kept
  const parts: Bytes[] = []
  let size = 0
  for await (const chunk of chunksOf(copy.getReader())) {
    parts.push(chunk)
    size += chunk.length
    if (size > largestStatus) break
  }
  return new Blob(parts)
}

/** The poll's body as data, whatever `responseType` the caller wants for the result. */
export async function readStatus(poll: ApiResponse): Promise<unknown> {
  const { data } = poll
  if (!isString(data) && !isBlob(data) && !isBytes(data) && !isWebStream(data)) return data
  if (labelOf(poll.headers.get('content-type') ?? '') === 'binary') return
  const blob = isWebStream(data) ? await peek(poll, data) : new Blob([data])
  if (blob.size > largestStatus) return
  const bytes = new Uint8Array(await blob.arrayBuffer())
  try {
    // Text was decoded already, so its declared charset no longer holds.
    const head = isString(data) ? { ...poll, headers: new Headers() } : poll
    return decode(head, bytes, { responseType: 'json', bigIntegers: 'string' })
  } catch {
    return undefined
  }
}

/** What a status document says of its job. It throws for one that failed. */
export function stateOf(status: unknown, poll: ApiResponse): 'done' | 'running' | 'unknown' {
  const word = isObject(status) ? firstText(status.status, status.state)?.toLowerCase() : undefined
  if (!word) return 'unknown'
  if (failedWords.some((start) => word.startsWith(start))) {
    const { message = 'The job failed.', code = 'JOB_FAILED' } = readErrorBody(status, poll.status)
    throw new ApiError('server', message, { code, response: poll, data: status })
  }
  if (doneWords.some((start) => word.startsWith(start))) return 'done'
  return runningWords.some((part) => word.includes(part)) ? 'running' : 'unknown'
}
