import { reactive, shallowRef } from 'vue'

/** One stretch of a call. Times are in ms since the epoch, and `end` is missing while it lasts. */
export interface Span {
  kind: 'attempt' | 'wait' | 'refresh'
  start: number
  end?: number
  isOk?: boolean
  /** An attempt's status, or the kind of its error when there was no whole answer. */
  result?: number | string
  /** The server gave the stored answer to a repeated idempotency key. */
  isReplay?: boolean
}

export interface CallRecord {
  correlationId: string
  id: number
  method: string
  /** Without the query, which may hold what the user typed. */
  path: string
  dependency: string
  start: number
  end?: number
  outcome: 'running' | 'ok' | 'failed' | 'cancelled'
  result?: number | string
  isBackground: boolean
  spans: Span[]
}

const mostKept = 100
let lastId = 0

/** This tab's latest calls, newest first. Each record is reactive. */
export const recentCalls = shallowRef<readonly CallRecord[]>([])

export function beginCall(
  call: Pick<CallRecord, 'correlationId' | 'method' | 'path' | 'dependency' | 'isBackground'>,
): CallRecord {
  const record = reactive<CallRecord>({
    ...call,
    id: ++lastId,
    start: Date.now(),
    outcome: 'running',
    spans: [],
  })
  recentCalls.value = [record, ...recentCalls.value].slice(0, mostKept)
  return record
}

export function endSpan(call: CallRecord, details?: Partial<Span>): void {
  const span = call.spans.at(-1)
  if (span && !span.end) Object.assign(span, details, { end: Date.now() })
}

export function beginSpan(call: CallRecord, kind: Span['kind']): void {
  endSpan(call)
  call.spans.push({ kind, start: Date.now() })
}

/** Shows a token refresh in each call that was refused with 401, and so waits for it. */
export function markRefresh(): void {
  for (const call of recentCalls.value)
    if (!call.end && call.spans.at(-1)?.result === 401) beginSpan(call, 'refresh')
}
