import type { CallEvent, WaitReason } from '@seawall/interceptors'
import type { Switches } from '../types.ts'

export type EventOf<Type extends CallEvent['type']> = Extract<CallEvent, { type: Type }>

/** Times are in epoch milliseconds, and `to` is absent while it lasts. */
interface Period {
  from: number
  to?: number
}

export interface Attempt extends Period {
  type: 'attempt'
  attempt: number
  answer?: EventOf<'answer'>
  /** The switch that has kept its request from leaving. */
  stoppedBy?: keyof Switches
}

interface Wait extends Period {
  type: 'wait'
  reason: WaitReason | 'join'
}

/** A bar of the waterfall. */
export type Span = Attempt | Wait

export interface Call {
  start: EventOf<'start'>
  spans: Span[]
  cache?: EventOf<'cache'>
  refresh?: EventOf<'refresh'>['result']
  end?: EventOf<'end'>
  /** The call whose answer it shares, and the attempt that brought that answer. */
  leader?: string
  leaderAttempt?: Attempt
  /** The switches that acted on it, or on the calls that it depended on. */
  switches?: Set<keyof Switches>
  /** Its last request, with secrets masked. */
  curl?: string
  /** Its user has gone, so it has no command and gets none. */
  isFromEarlierUser?: boolean
}

export const attemptsOf = ({ spans }: Call): Attempt[] =>
  spans.filter((span) => span.type === 'attempt')

export function markSimulated(call: Call, name: keyof Switches | undefined): void {
  if (name) (call.switches ??= new Set()).add(name)
}

const mostSpans = 60

function endWait({ spans }: Call, at: number): void {
  const last = spans.at(-1)
  if (last?.type === 'wait') last.to ??= at
}

function begin(call: Call, span: Span): void {
  call.spans.push(span)
  if (call.spans.length > mostSpans) call.spans.shift()
}

/** Adds an event to what is known of its call. */
export function advance(call: Call, event: CallEvent): void {
  const { at } = event
  if (event.type !== 'health') endWait(call, at)
  switch (event.type) {
    case 'attempt':
      return begin(call, { type: 'attempt', attempt: event.attempt, from: at })
    case 'wait':
      return begin(call, { type: 'wait', reason: event.reason, from: at })
    case 'join':
      call.leader = event.leader
      return begin(call, { type: 'wait', reason: 'join', from: at })
    case 'answer': {
      // Hedged attempts overlap, so it is not always the last.
      const span = attemptsOf(call).find(({ attempt }) => attempt === event.attempt)
      if (span) Object.assign(span, { to: at, answer: event })
      return
    }
    case 'refresh':
      call.refresh = event.result
      return
    case 'cache':
      call.cache = event
      return
    case 'end':
      for (const span of call.spans) span.to ??= at
      call.end = event
  }
}
