import type { Call, EventOf, Span } from './call.ts'
import { duration } from './duration.ts'

const waits = {
  backoff: 'before the next attempt',
  'retry-after': 'as long as the server asked',
  recovering: 'for the server to come back',
  offline: 'for the connection to come back',
  refresh: 'for a new token',
  queue: 'in a queue',
  join: 'for an identical read',
}

const hasWaitedFor = ({ spans }: Call, reason: keyof typeof waits): boolean =>
  spans.some((span) => span.type === 'wait' && span.reason === reason)

/** The status of an answer, or the kind of failure without one. */
export function resultOf({ status, kind }: EventOf<'answer' | 'end'>): string {
  return status > 0 ? `${status}` : (kind ?? 'error')
}

export function describeSpan(span: Span): string {
  if (span.type === 'wait') return `Waited ${waits[span.reason]}`
  return span.answer ? `Attempt: ${resultOf(span.answer)}` : 'Attempt'
}

function explainSuccess(call: Call, { attempts }: EventOf<'end'>): string {
  const { cache, refresh } = call
  if (cache?.source === 'revalidated') return 'The server confirmed the cached answer.'
  if (cache) {
    const copy = `${cache.stale ? 'stale' : 'fresh'} copy, ${duration(cache.age)} old`
    return attempts > 0
      ? `The server failed, so the cache gave a ${copy}.`
      : `The cache gave a ${copy}.`
  }
  if (attempts === 0) {
    return hasWaitedFor(call, 'join')
      ? 'It shared the answer of an identical read.'
      : 'An interceptor answered it.'
  }
  const when = attempts === 1 ? 'at the first attempt' : `at attempt ${attempts}`
  const wait = (['offline', 'recovering', 'retry-after'] as const).find((reason) =>
    hasWaitedFor(call, reason),
  )
  if (wait) return `It succeeded ${when}, after waiting ${waits[wait]}.`
  return refresh === 'renewed'
    ? `It succeeded ${when}, with a refreshed token.`
    : `It succeeded ${when}.`
}

function explainUnsent(call: Call, { kind, code }: EventOf<'end'>): string {
  if (kind === 'setup') return 'It was not sent, because it was set up wrongly.'
  if (kind === 'timeout') return 'Its time ran out before it could be sent.'
  if (kind === 'unauthorized') return 'It was not sent, because its sign-in had ended.'
  if (code === 'BULKHEAD_FULL' || code === 'RATE_LIMIT')
    return 'It was not sent, because a local limit was reached.'
  if (code !== 'CIRCUIT_OPEN')
    return kind
      ? 'It was not sent, because the server had asked for a pause.'
      : 'An interceptor threw.'
  return hasWaitedFor(call, 'recovering')
    ? 'It was not sent: its route had been failing, and a probe failed too.'
    : 'It was not sent, because the circuit breaker is open for its route.'
}

function causeOf({ kind, status }: EventOf<'end'>): string {
  if (kind === 'network') return 'No answer came'
  if (kind === 'timeout') return 'It timed out'
  if (kind === 'invalid-response') return 'The answer could not be read'
  if (kind === 'rate-limited') return `The server throttled it with ${status}`
  return status > 0 ? `The server answered ${status}` : 'It failed'
}

function explainFailure(call: Call, end: EventOf<'end'>): string {
  if (end.kind === 'aborted') return 'The app cancelled it.'
  if (call.refresh === 'refused') return 'The token had expired, and the refresh was refused.'
  if (call.refresh === 'failed' && end.status !== 401)
    return 'The token had expired, and could not be renewed.'
  if (hasWaitedFor(call, 'join'))
    return `${causeOf(end)}, for the identical read that it had joined.`
  if (end.code === 'SUPERSEDED')
    return 'It was not repeated, because a later write to its URL went first.'
  if (end.attempts === 0) return explainUnsent(call, end)

  const cause =
    end.attempts > 1 ? `${causeOf(end)} at the last of ${end.attempts} attempts` : causeOf(end)
  const last = call.spans.at(-1)
  const gaveUpInQueue = last?.type === 'wait' && last.reason === 'recovering'
  if (!end.outcomeUnknown)
    return gaveUpInQueue ? `${cause}, and no probe got through while it was queued.` : `${cause}.`
  return end.attempts > 1
    ? `${cause}, and the write may have taken effect.`
    : `${cause}, and the write was not repeated, because it may have taken effect.`
}

/** One plain sentence on why a call ended as it did, or on what it is doing. */
export function explain(call: Call): string {
  const { end, spans } = call
  if (end) return end.ok ? explainSuccess(call, end) : explainFailure(call, end)
  const last = spans.at(-1)
  return last?.type === 'wait' ? `It is waiting ${waits[last.reason]}.` : 'It is under way.'
}
