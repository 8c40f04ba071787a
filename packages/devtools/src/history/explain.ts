import { switchLabels } from '../switches/labels.ts'
import type { Switches } from '../types.ts'
import { attemptsOf, type Call, type EventOf, type Span } from './call.ts'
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

type WaitReason = keyof typeof waits

const hasWaitedFor = ({ spans }: Call, reason: WaitReason): boolean =>
  spans.some((span) => span.type === 'wait' && span.reason === reason)

function lastWaitOf({ spans }: Call): WaitReason | undefined {
  const last = spans.at(-1)
  return last?.type === 'wait' ? last.reason : undefined
}

const switchName = (name: keyof Switches): string => `${switchLabels[name]} switch`

export const creditSwitches = (names: (keyof Switches)[]): string =>
  `The ${names.map(switchName).join(' and the ')} had a part in this.`

/** The status of an answer, or the kind of failure without one. */
export function resultOf({ status, kind }: EventOf<'answer' | 'end'>): string {
  return status > 0 ? `${status}` : (kind ?? 'error')
}

export function describeSpan(span: Span): string {
  if (span.type === 'wait') return `Waited ${waits[span.reason]}`
  const attempt = span.answer ? `Attempt: ${resultOf(span.answer)}` : 'Attempt'
  return span.stoppedBy ? `${attempt} (${switchName(span.stoppedBy)}, not sent)` : attempt
}

/** What a switch did to the attempt that decided the call, if one stopped it. */
function simulatedCause(call: Call): string | undefined {
  const { stoppedBy, answer } = attemptsOf(call).at(-1) ?? call.leaderAttempt ?? {}
  if (!stoppedBy) return
  const subject = `The ${switchName(stoppedBy)}`
  if (stoppedBy === 'delay') return `${subject} held the request until it timed out`
  return answer?.status
    ? `${subject} answered ${answer.status} in the server's place`
    : `${subject} stopped the request`
}

function explainSuccess(call: Call, { attempts }: EventOf<'end'>): string {
  const { cache, refresh } = call
  if (cache?.source === 'revalidated') return 'The server confirmed the cached answer.'
  if (cache) {
    const copy = `${cache.stale ? 'stale' : 'fresh'} copy, ${duration(cache.age)} old`
    return attempts > 0
      ? `${simulatedCause(call) ?? 'The server failed'}, so the cache gave a ${copy}.`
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

/** The end of a sentence on why the client itself refused to send a request, if it did. */
function refusalOf(call: Call, { kind, code, status }: EventOf<'end'>): string | undefined {
  if (code === 'SUPERSEDED') return ', because a later write to its URL went first.'
  if (status > 0) return
  if (kind === 'setup') return ', because it was set up wrongly.'
  if (kind === 'unauthorized') return ', because its sign-in had ended.'
  if (code === 'BULKHEAD_FULL' || code === 'RATE_LIMIT')
    return ', because a local limit was reached.'
  if (code === 'CIRCUIT_OPEN') {
    if (hasWaitedFor(call, 'offline')) return ', because the browser stayed offline.'
    return hasWaitedFor(call, 'recovering')
      ? ': its route had been failing, and a probe failed too.'
      : ', because its circuit breaker is open.'
  }
  if (kind === 'rate-limited' || kind === 'unavailable')
    return ', because the server had asked for a cooldown.'
}

function realCause({ kind, status }: EventOf<'end'>): string {
  if (kind === 'network') return 'No answer came'
  if (kind === 'timeout') return 'It timed out'
  if (kind === 'invalid-response') return 'The answer could not be read'
  if (kind === 'rate-limited') return `The server throttled it with ${status}`
  if (status >= 200 && status < 300)
    return `The server answered ${status} with an error in its body`
  return status > 0 ? `The server answered ${status}` : 'It failed'
}

/** For a call whose last attempt failed. */
function explainAttempts(call: Call, end: EventOf<'end'>): string {
  const which = end.attempts > 1 ? ` at the last of ${end.attempts} attempts` : ''
  const cause = (simulatedCause(call) ?? realCause(end)) + which
  if (end.outcomeUnknown) {
    if (simulatedCause(call) && attemptsOf(call).every(({ stoppedBy }) => stoppedBy))
      return `${cause}. The write never left, but the app cannot know that.`
    return end.attempts > 1
      ? `${cause}, and the write may have taken effect.`
      : `${cause}, and the write was not repeated, because it may have taken effect.`
  }
  const wait = lastWaitOf(call)
  if (wait === 'recovering') return `${cause}, and no probe got through while it was queued.`
  if (wait === 'offline') return `${cause}, and the browser stayed offline while it was queued.`
  return `${cause}.`
}

function explainFailure(call: Call, end: EventOf<'end'>): string {
  if (end.kind === 'aborted') return 'The app cancelled it.'
  if (call.refresh === 'refused') return 'The token had expired, and the refresh was refused.'
  if (call.refresh === 'failed' && lastWaitOf(call) === 'refresh')
    return 'The token had expired, and could not be renewed.'
  const refusal = refusalOf(call, end)
  if (refusal) return `It was not ${end.attempts > 0 ? 'repeated' : 'sent'}${refusal}`
  if (end.attempts > 0) return explainAttempts(call, end)
  if (hasWaitedFor(call, 'join'))
    return `${simulatedCause(call) ?? realCause(end)}, for the identical read that it had joined.`
  return end.kind === 'timeout'
    ? 'Its time ran out before it could be sent.'
    : 'An interceptor threw.'
}

function explainPending(call: Call): string {
  const wait = lastWaitOf(call)
  if (wait) return `It is waiting ${waits[wait]}.`
  const isHeld = attemptsOf(call).at(-1)?.stoppedBy === 'delay'
  return isHeld ? `The ${switchName('delay')} is holding its request.` : 'It is under way.'
}

/** Why a call ended as it did, or what it is doing. It names each switch that had a part in that. */
export function explain(call: Call): string {
  const { end, switches = [] } = call
  const explainEnd = end?.ok ? explainSuccess : explainFailure
  const sentence = end ? explainEnd(call, end) : explainPending(call)
  const unnamed = [...switches].filter((name) => !sentence.includes(switchName(name)))
  return unnamed.length > 0 ? `${sentence} ${creditSwitches(unnamed)}` : sentence
}
