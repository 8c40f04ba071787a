import { anySignal } from '../call/any-signal.ts'
import { delay } from '../call/delay.ts'
import { within } from '../call/within.ts'
import type { ApiClient, TypedOptions } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import { readRetryAfter } from '../errors/retry-after.ts'
import type { ApiRequest, ApiResponse } from '../exchange.ts'
import { pinSignIn } from '../pin-sign-in.ts'
import { isSamePlace } from '../request/address.ts'
import { checkOptions } from '../request/check-options.ts'
import { invalidResponse } from '../response/decode.ts'
import { validate } from '../response/schema.ts'
import { isWebStream } from '../shape.ts'
import { discard } from '../source.ts'
import { askedUrl } from './asked-url.ts'
import { follow, mayHideHeaders } from './follow.ts'
import { readStatus, stateOf } from './job-status.ts'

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
  /** Is called with each poll that finds the job still running. */
  onPoll?: (poll: ApiResponse) => void
}

function locationOf(accepted: ApiResponse): string {
  const location = accepted.headers.get('location')
  if (location) return location
  const remedy = mayHideHeaders(accepted) ? '. List it in Access-Control-Expose-Headers' : ''
  throw invalidResponse(accepted, `shows no Location header to poll${remedy}`)
}

/** `followsAccepted` says that the poll before this one was answered 202. */
async function holdsResult(
  poll: ApiResponse,
  polledUrl: string,
  followsAccepted: boolean,
): Promise<boolean> {
  const isAccepted = poll.status === 202
  if (!isAccepted && !isSamePlace(poll.url, polledUrl)) return true
  const state = stateOf(await readStatus(poll), poll)
  if (isAccepted || state === 'running') return false
  // A result may also differ from its status in the query alone, as by `?download`.
  return (
    state === 'done' || followsAccepted || new URL(poll.url).search !== new URL(polledUrl).search
  )
}

/**
 * Polls the Location of a 202 answer, and resolves with the job's result. The transport follows
 * the closing 303 by itself, so the end shows as a changed URL. Every poll is made under the sign-in
 * of this moment.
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
  const pinned = pinSignIn(client)

  async function pollToTheEnd(waiting: AbortSignal): Promise<ApiResponse> {
    const home = askedUrl(accepted).origin
    // A streamed result outlives the wait, and the caller's signal must still end it.
    const signal = options.responseType === 'stream' ? anySignal(waiting, options.signal) : waiting
    // A job's status must never come from a cache interceptor.
    const call = { ...options, signal, cache: false as const }
    let request = follow(locationOf(accepted), accepted, home, call)
    let last = accepted

    for (;;) {
      await delay(Math.max(readRetryAfter(last) ?? 0, interval), signal)
      const followsAccepted = last !== accepted && last.status === 202
      last = await pinned.request(request)
      if (isDone ? isDone(last) : await holdsResult(last, request.url, followsAccepted)) return last
      onPoll?.(last)
      if (isWebStream(last.data)) discard(last.data)
      request = follow(last.headers.get('location') ?? last.url, last, home, call)
    }
  }

  const deadlineAt = deadline ? Date.now() + deadline : undefined
  const result =
    accepted.status === 202
      ? await within(wait.signal, (signal, timers) => {
          timers.start('deadline', deadline)
          return pollToTheEnd(signal)
        })
      : accepted
  return (schema ? await validate(schema, result, { ...wait, deadlineAt }) : result).data as T
}
