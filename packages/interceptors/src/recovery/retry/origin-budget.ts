import type { ApiError } from '@seawall/api-client'
import { retryBudget, type RetryBudget, type RetryBudgetOptions } from '@seawall/resilience'
import { originOf } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import { invalid } from '../../invalid.ts'
import { isOutage } from '../failures.ts'

export interface OriginBudgetOptions extends RetryBudgetOptions {
  /**
   * After this many calls in a row have used all their attempts, none is retried until one succeeds.
   * @default 3
   */
  patience?: number
}

/** `mayQueue` is false for a call that keeps a schedule of its own. */
export interface OriginBudget {
  /** Takes the price of one retry, if it is there. */
  pay(error: ApiError, mayQueue: boolean): boolean
  succeed(): void
  /** Records a call that its retries did not save. */
  exhaust(mayQueue: boolean): void
}

/** Throttled calls leave this much of the usual budget to others, who may be other users. */
const reserve = 10

/**
 * One that the app gave pays for every retry. The usual one pays only where no circuit or named wait
 * bounds the load. Both stop when retries plainly do not help: a quiet client on a schedule of its own
 * would otherwise multiply its load for the first minutes of an outage.
 */
function originBudget(budget: RetryBudget, patience: number, isGiven: boolean): OriginBudget {
  let inVain = 0
  const withdraw = (): boolean => inVain < patience && budget.withdraw()
  return {
    pay(error, mayQueue) {
      if (isGiven) return withdraw()
      if (error.kind !== 'rate-limited') return (mayQueue && isOutage(error)) || withdraw()
      return !!error.retryAfter || (budget.available > reserve && withdraw())
    },
    succeed() {
      inVain = 0
      budget.deposit()
    },
    exhaust(mayQueue) {
      if (isGiven || !mayQueue) inVain += 1
    },
  }
}

/** Gives the budget for a URL. */
export function budgetsOf(
  given: OriginBudgetOptions | RetryBudget | false | undefined,
): (url: string) => OriginBudget | undefined {
  if (given === false) return () => undefined
  if (given && 'withdraw' in given) return () => originBudget(given, Infinity, true)
  const { patience = 3, ...options } = given ?? {}
  if (!(patience >= 1)) invalid('patience', 'it must be 1 or more')
  const create = (): OriginBudget => originBudget(retryBudget(options), patience, !!given)
  // A bad option is reported now, not at the first call.
  create()
  const budgets = new Registry<OriginBudget>()
  return (url) => budgets.obtain(originOf(url), create)
}
