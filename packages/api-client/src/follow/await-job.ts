import { within } from '../call/within.ts'
import type { ApiClient, TypedOptions } from '../client-types.ts'
import { ApiError } from '../errors/api-error.ts'
import { readErrorBody } from '../errors/error-body.ts'
import { invalid } from '../errors/no-answer.ts'
import { readRetryAfter } from '../errors/retry-after.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { checkOptions } from '../request/check-options.ts'
import { invalidResponse } from '../response/decode.ts'
import { validate } from '../response/schema.ts'
import { firstText, isObject } from '../shape.ts'
import { follow, mayHideHeaders } from './follow.ts'

export interface AwaitJobOptions<T = unknown> extends TypedOptions<T> {
  /**
   * The least milliseconds between polls. A longer `Retry-After` wins.
   * @default 500
   */
  interval?: number
  /**
   * Milliseconds for the whole wait.
   * @default 300_000
   */
  deadline?: number | false
  /** For a server that ends a job in a way of its own: whether this poll holds the result. */
  isDone?: (poll: ApiResponse) => boolean
  /** Hears each poll that finds the job still running. */
  onPoll?: (poll: ApiResponse) => void
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, Math.min(ms, 2 ** 31 - 1))
    signal.addEventListener('abort', end)
    function end(): void {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
  })
}

/** Reads a status document that answers 200 at the job's own URL. */
function reportsDone(poll: ApiResponse, wasAccepted: boolean): boolean {
  const state = (isObject(poll.data) && firstText(poll.data.status, poll.data.state)) || ''
  if (/^(fail|error|cancel)/i.test(state)) {
    const { message = 'The job failed.', code = 'JOB_FAILED' } = readErrorBody(
      poll.data,
      poll.status,
    )
    throw new ApiError('server', message, { code, response: poll })
  }
  return (
    /^(done|succe|complete|finished)/i.test(state) ||
    (wasAccepted && !/pending|queued|running|progress|processing/i.test(state))
  )
}

/**
 * Polls the Location of a 202 answer, and resolves with the job's result. The transport follows
 * the closing 303 by itself, so the end shows as a changed URL.
 */
export async function awaitJob<T = unknown>(
  client: Pick<ApiClient, 'request'>,
  accepted: ApiResponse,
  {
    interval = 500,
    deadline = 300_000,
    isDone,
    onPoll,
    schema,
    ...options
  }: AwaitJobOptions<T> = {},
): Promise<T> {
  if (!(interval >= 0)) invalid('interval', 'it must be 0 or more')
  if (!accepted?.headers) invalid('response', 'pass what `client.request` resolved with')
  const wait: ApiRequest = { ...options, method: 'GET', url: accepted.url, headers: {}, deadline }
  checkOptions(wait)

  async function poll(signal: AbortSignal): Promise<ApiResponse> {
    const location = accepted.headers.get('location')
    if (!location) {
      const remedy = mayHideHeaders(accepted) ? '. List it in Access-Control-Expose-Headers' : ''
      throw invalidResponse(accepted, `shows no Location header to poll${remedy}`)
    }
    const home = new URL(accepted.url).origin
    // A job's status must never come from a cache interceptor.
    const call = { ...options, signal, cache: false as const }
    let request = follow(location, accepted, home, call)

    for (let last = accepted; ;) {
      await pause(Math.max(readRetryAfter(last) ?? 0, interval), signal)
      const wasAccepted = last !== accepted && last.status === 202
      last = await client.request(request)
      const moved = last.url !== request.url
      if (isDone ? isDone(last) : last.status !== 202 && (moved || reportsDone(last, wasAccepted)))
        return last
      onPoll?.(last)
      request = follow(last.headers.get('location') ?? last.url, last, home, call)
    }
  }

  const result =
    accepted.status === 202
      ? await within(wait, (signal, start) => {
          start('deadline')
          return poll(signal)
        })
      : accepted
  return (schema ? await validate(schema, result, wait) : result).data as T
}
