import { sleep, systemClock, type ClockOption } from '../time/clock.ts'
import { isLocal } from './errors.ts'
import { contain } from '../events/events.ts'
import { checkCount, checkNumber } from '../options.ts'
import { definePolicy, type Context, type Policy } from './policy.ts'
import { backoff, type BackoffOptions } from './backoff.ts'
import type { RetryBudget } from './retry-budget.ts'

/** `attempt` is the one that has just failed, counted from 0. */
export type RetryEvent =
  | { type: 'retry'; attempt: number; delay: number; error: unknown }
  | { type: 'give-up'; attempt: number; reason: 'attempts' | 'elapsed' | 'budget'; error: unknown }

type GiveUp = Extract<RetryEvent, { type: 'give-up' }>

export interface RetryOptions extends BackoffOptions, ClockOption {
  /** The most tries, counting the first. Default: 3. */
  attempts?: number
  /** No retry starts later than this many ms after the first try did. Default: 30 000. */
  maxElapsed?: number
  /** Never asked about a cancellation or a local refusal. Default: retry every other error. */
  shouldRetry?: (error: unknown, context: Context) => boolean
  /** Default: none. */
  budget?: RetryBudget
  onEvent?: (event: RetryEvent, context: Context) => void
}

/** Runs a failed task again after a growing wait, and ends with the task's own last error. */
export function retry({
  attempts = 3,
  base,
  cap,
  jitter,
  maxElapsed = 30_000,
  shouldRetry = () => true,
  budget,
  onEvent,
  clock = systemClock,
  random = Math.random,
}: RetryOptions = {}): Policy {
  checkCount({ attempts })
  checkNumber({ maxElapsed })
  const waitAfter = backoff({ base, cap, jitter, random })
  const emit = contain(onEvent)

  /** Takes the retry from the budget when there is no other reason to stop. */
  function reasonToStop(attempt: number, isTooLate: boolean): GiveUp['reason'] | undefined {
    if (attempt + 1 >= attempts) return 'attempts'
    if (isTooLate) return 'elapsed'
    if (budget && !budget.withdraw()) return 'budget'
  }

  return definePolicy(async (task, outer) => {
    const { signal, deadline = Infinity } = outer
    const latestStart = Math.min(clock.now() + maxElapsed, deadline)
    let wait: number | undefined

    for (let attempt = 0; ; attempt++) {
      const context = { ...outer, attempt }
      try {
        const result = await task(context)
        budget?.deposit()
        return result
      } catch (error) {
        if (signal.aborted || isLocal(error) || !shouldRetry(error, context)) throw error

        wait = waitAfter(attempt, wait)
        // Clients that were all told the same wait must not all come back together.
        const spread = jitter === 'none' ? 1 : 1 + random() / 10
        const delay = Math.max(wait, dictatedWait(error) * spread)

        const reason = reasonToStop(attempt, clock.now() + delay > latestStart)
        if (reason) {
          emit?.({ type: 'give-up', attempt, reason, error }, context)
          throw error
        }
        emit?.({ type: 'retry', attempt, delay, error }, context)
        await sleep(delay, signal, clock)
        signal.throwIfAborted()
      }
    }
  })
}

function dictatedWait(error: unknown): number {
  return Number((error as { retryAfter?: unknown } | undefined)?.retryAfter) || 0
}
