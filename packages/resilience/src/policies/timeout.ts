import { systemClock, type ClockOption } from '../time/clock.ts'
import { TimeoutError } from './errors.ts'
import { contain } from '../events/events.ts'
import { checkNumber } from '../options.ts'
import { definePolicy, invoke, type Context, type Policy } from './policy.ts'
import { onAbort } from '../time/signal.ts'

export interface TimeoutEvent {
  type: 'timeout'
  timeout: number
}

export interface TimeoutOptions extends ClockOption {
  onEvent?: (event: TimeoutEvent, context: Context) => void
}

/**
 * Ends the wait after `ms`, or at the context's `deadline` if that is sooner, even when the task
 * ignores its signal. Inside `retry` it limits each attempt; outside, it is the total deadline.
 */
export function timeout(
  ms = 10_000,
  { onEvent, clock = systemClock }: TimeoutOptions = {},
): Policy {
  checkNumber({ timeout: ms })
  const emit = contain(onEvent)

  return definePolicy(
    (task, context) =>
      new Promise((resolve, reject) => {
        const now = clock.now()
        const allowed = Math.max(0, Math.min(ms, (context.deadline ?? Infinity) - now))
        const controller = new AbortController()
        const release = (): void => {
          cancelTimer()
          stopListening()
        }
        const succeed = (result: unknown): void => {
          release()
          resolve(result)
        }
        const fail = (error: unknown): void => {
          release()
          reject(error)
        }
        const abort = (reason: unknown): void => {
          fail(reason)
          controller.abort(reason)
        }
        const expire = (): void => {
          abort(new TimeoutError(allowed))
          emit?.({ type: 'timeout', timeout: allowed }, context)
        }
        const cancelTimer = clock.setTimer(expire, allowed)
        const stopListening = onAbort(context.signal, abort)
        if (!allowed) return expire()

        const { signal } = controller
        // Node 20 is slow to add a member to what a spread made.
        const limited = Object.assign({}, context, { signal, deadline: now + allowed })
        invoke(task, limited).then(succeed, fail)
      }),
  )
}
