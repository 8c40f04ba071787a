import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { checkCount, checkNumber } from '../options.ts'
import { definePolicy, invoke, type Context, type Policy } from './policy.ts'
import { noop, onAbort } from '../time/signal.ts'
import type { RetryBudget } from './retry-budget.ts'

export interface HedgeOptions extends ClockOption {
  /** Ms without an answer before the next copy starts. The task's p95 is a good value. Default: 1000. */
  delay?: number
  /** The most copies, counting the first. Default: 2. */
  attempts?: number
  /** Each extra copy is paid for from it. Default: none. */
  budget?: RetryBudget
  onEvent?: (event: { type: 'hedge'; attempt: number }, context: Context) => void
}

/**
 * Starts another copy of a slow task, takes the first success and aborts the rest. It fails, with
 * the last error, once no copy is running. Only for tasks that are safe to repeat.
 */
export function hedge({
  delay = 1000,
  attempts = 2,
  budget,
  onEvent,
  clock = systemClock,
}: HedgeOptions = {}): Policy {
  checkNumber({ delay })
  checkCount({ attempts })
  const emit = contain(onEvent)

  return definePolicy(
    (task, context) =>
      new Promise((resolve, reject) => {
        const running = new Set<AbortController>()
        let cancelTimer = noop
        const end = (reason?: unknown): void => {
          cancelTimer()
          stopListening()
          const losers = [...running]
          running.clear()
          for (const loser of losers) loser.abort(reason)
        }
        const fail = (reason: unknown): void => {
          reject(reason)
          end(reason)
        }
        const stopListening = onAbort(context.signal, fail)

        function start(attempt: number): void {
          if (attempt && budget && !budget.withdraw()) return
          const controller = new AbortController()
          running.add(controller)
          if (attempt + 1 < attempts) cancelTimer = clock.setTimer(() => start(attempt + 1), delay)
          if (attempt) emit?.({ type: 'hedge', attempt }, context)
          invoke(task, { ...context, attempt, signal: controller.signal }).then(
            (result) => {
              if (!running.delete(controller)) return
              budget?.deposit()
              resolve(result)
              end()
            },
            (error) => {
              if (running.delete(controller) && !running.size) fail(error)
            },
          )
        }
        start(0)
      }),
  )
}
