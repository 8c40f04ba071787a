import type { CallEvent, WaitReason } from '@seawall/interceptors'

export type EventOf<Type extends CallEvent['type']> = Extract<CallEvent, { type: Type }>

/** A bar of the waterfall. Times are in epoch milliseconds, and `to` is absent while it lasts. */
export type Span = { from: number; to?: number } & (
  | { type: 'attempt'; attempt: number; answer?: EventOf<'answer'> }
  | { type: 'wait'; reason: WaitReason | 'join' }
)

export interface Call {
  start: EventOf<'start'>
  spans: Span[]
  cache?: EventOf<'cache'>
  refresh?: EventOf<'refresh'>['result']
  end?: EventOf<'end'>
  /** Its last request, with secrets masked. */
  curl?: string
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
      return begin(call, { type: 'wait', reason: 'join', from: at })
    case 'answer': {
      // Hedged attempts overlap, so it is not always the last.
      const span = call.spans.find((one) => one.type === 'attempt' && one.attempt === event.attempt)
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
