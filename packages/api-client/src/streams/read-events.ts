import { isWrite } from '../call/outcome.ts'
import { delay } from '../call/delay.ts'
import type { ApiClient } from '../client-types.ts'
import { isApiError, type ApiError, type ApiErrorKind } from '../errors/api-error.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'
import { pinSignIn } from '../pin-sign-in.ts'
import { checkLimit } from '../request/check-options.ts'
import { isStream } from '../shape.ts'
import {
  defaultSizeLimit,
  open,
  throwIfEnded,
  withDefaultHeaders,
  type Opened,
  type StreamOptions,
} from './open.ts'
import { parseEvents } from './parse-events.ts'

export interface ServerEvent {
  /** `message`, unless the server named it. */
  event: string
  data: string
  /** The last id that the server gave, in this event or an earlier one. */
  id: string | undefined
}

export interface ReadEventsOptions extends StreamOptions {
  /**
   * The most characters in one event.
   * @default 8_388_608
   */
  maxEventSize?: number
  /**
   * How many times in a row a stream that was cut is opened again, while no event comes.
   * @default 8
   */
  maxReconnects?: number
  /**
   * Also opens the stream again when the server ends it cleanly, as EventSource does, until a 204.
   * @default false
   */
  reopen?: boolean
}

/** Milliseconds. The server's `retry` field replaces the first wait, which doubles up to the longest. */
const firstWait = 500
const longestWait = 15_000

/** A connection that lasted this long was sound, even if it had nothing to tell. */
const soundAfter = 5000

const passingKinds: ApiErrorKind[] = ['network', 'timeout', 'server', 'unavailable', 'rate-limited']

function mayRepeat(request: ApiRequest): boolean {
  if (isStream(request.body)) return false
  const isSafe = !isWrite(request) || ['PUT', 'DELETE'].includes(request.method)
  return request.idempotent ?? (isSafe || !!request.headers['idempotency-key'])
}

function mayPass(error: unknown): error is ApiError {
  return isApiError(error) && passingKinds.includes(error.kind) && !error.permanent
}

/** A header holds bytes, and an id goes as UTF-8. */
const toHeaderValue = (id: string): string =>
  Array.from(new TextEncoder().encode(id), (byte) => String.fromCharCode(byte)).join('')

/** The call that goes on after `id`. It keeps its key, so that the server sees one intent. */
function resuming(call: StreamOptions, sent: ApiRequest, id: string | undefined): StreamOptions {
  const keyed = withDefaultHeaders(call, { 'idempotency-key': sent.headers['idempotency-key'] })
  if (id === undefined) return keyed
  return { ...keyed, headers: { ...keyed.headers, 'last-event-id': id ? toHeaderValue(id) : null } }
}

/** A wait is spread by up to a quarter, so that the clients of a restarted server do not return as one. */
function waitBefore(reconnect: number, base: number): number {
  const doubled = Math.min(Math.max(base, 1) * 2 ** reconnect, longestWait)
  return Math.max(base, doubled) * (1 + Math.random() / 4)
}

async function* followEvents(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  { maxEventSize = defaultSizeLimit, maxReconnects = 8, reopen, ...options }: ReadEventsOptions,
): AsyncGenerator<ServerEvent, void> {
  checkLimit('maxEventSize', maxEventSize)
  if (!(maxReconnects >= 0)) invalid('maxReconnects', 'it must be 0 or more')
  const { signal } = options
  const call = withDefaultHeaders(options, { accept: 'text/event-stream' })
  let baseWait = firstWait
  const parsing = { signal, maxEventSize, onRetry: (ms: number) => (baseWait = ms) }

  let opened: Opened | undefined = await open(client, url, call)
  const { sent } = opened
  let id: string | undefined
  /** Since the last sound connection: all openings, and those in a row that failed. */
  let streak = { openings: 0, failures: 0 }

  for (;;) {
    let openedAt = Infinity
    let isSound = false
    let failure: ApiError | undefined
    try {
      opened ??= await open(client, url, resuming(call, sent, id))
      openedAt = Date.now()
      for await (const { event, data, id: given } of parseEvents(opened, parsing)) {
        throwIfEnded(opened, signal)
        id = given ?? id
        if (data === undefined) continue
        isSound = true
        yield { event: event || 'message', data, id: id || undefined }
      }
      if (!reopen || opened.response.status === 204 || !mayRepeat(sent)) return
    } catch (error) {
      if (!mayPass(error) || !mayRepeat(sent)) throw error
      failure = error
    }

    if (isSound || Date.now() - openedAt > soundAfter) streak = { openings: 0, failures: 0 }
    streak.failures = failure ? streak.failures + 1 : 0
    if (failure && streak.failures > maxReconnects) throw failure
    await delay(Math.max(failure?.retryAfter ?? 0, waitBefore(streak.openings, baseWait)), signal)
    streak.openings += 1
    opened = undefined
  }
}

/**
 * Yields server-sent events until the server ends the stream. One that is cut is opened again with
 * `Last-Event-ID`, through the interceptors, if its request may be repeated. It rejects as
 * `unauthorized` once the sign-in of this moment has ended.
 */
export function readEvents(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: ReadEventsOptions = {},
): AsyncGenerator<ServerEvent, void> {
  return followEvents(pinSignIn(client), url, options)
}
