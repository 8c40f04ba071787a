import type { CallEvent } from '@seawall/interceptors'
import type { Switches } from '../types.ts'
import { attemptsOf, markSimulated, type Attempt, type Call } from './call.ts'

/** The failures that count against a circuit. */
function isOutage({ answer }: Attempt): boolean {
  if (!answer || answer.kind === 'aborted') return false
  return answer.status === 0 || answer.status === 408 || answer.status >= 500
}

/** The switch that caused the latest outage among these calls, unless that one was real. */
export function switchBehindFailures(calls: Call[]): keyof Switches | undefined {
  const failures = calls.flatMap(attemptsOf).filter(isOutage)
  return failures.sort((one, other) => one.to! - other.to!).at(-1)?.stoppedBy
}

/** Whether the call is held or failed here by what other calls have met. */
function followsOtherFailures(event: CallEvent): boolean {
  if (event.type === 'wait') return event.reason === 'recovering' || event.reason === 'offline'
  if (event.type === 'refresh') return event.result === 'failed'
  return event.type === 'end' && event.code === 'CIRCUIT_OPEN'
}

/** A switch also reaches calls that it never touched: by a circuit, a refresh or a shared read. */
export function traceToSwitches(call: Call, event: CallEvent, calls: Map<string, Call>): void {
  if (followsOtherFailures(event)) {
    const neighbours = [...calls.values()].filter(({ start }) => start.origin === call.start.origin)
    markSimulated(call, switchBehindFailures(neighbours))
  }
  if (event.type !== 'end' || !call.leader) return
  const leader = calls.get(call.leader)
  for (const name of leader?.switches ?? []) markSimulated(call, name)
  call.leaderAttempt = leader && attemptsOf(leader).at(-1)
}
