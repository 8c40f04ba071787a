import { retryBudget, type RetryBudget, type RetryBudgetOptions } from '@seawall/resilience'
import { invalid } from '../../invalid.ts'

export interface OriginBudgetOptions extends RetryBudgetOptions {
  /**
   * After this many calls in a row have used all their attempts, none is retried until one succeeds.
   * @default 3
   */
  patience?: number
}

export interface OriginBudget extends RetryBudget {
  /** Records a call that its retries did not save. */
  exhaust?: () => void
}

/**
 * A budget that also stops when retries are plainly not helping. A quiet client that keeps a
 * schedule of its own would otherwise multiply its load for the first minutes of an outage.
 */
export function originBudget({ patience = 3, ...options }: OriginBudgetOptions = {}): OriginBudget {
  if (!(patience >= 1)) invalid('patience', 'it must be 1 or more')
  const budget = retryBudget(options)
  let inVain = 0
  return {
    get available() {
      return inVain >= patience ? 0 : budget.available
    },
    withdraw: () => inVain < patience && budget.withdraw(),
    deposit() {
      inVain = 0
      budget.deposit()
    },
    exhaust() {
      inVain += 1
    },
  }
}
