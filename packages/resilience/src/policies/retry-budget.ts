import { checkNumber } from '../options.ts'

export interface RetryBudgetOptions {
  /** The retries that can be saved up. The budget starts full. Default: 20. */
  capacity?: number
  /** The retries that one successful call earns. Default: 0.4. */
  ratio?: number
}

export interface RetryBudget {
  /** The whole retries that are left. */
  readonly available: number
  /** Takes one retry, if there is one. */
  withdraw(): boolean
  /** Records a success. */
  deposit(): void
}

/** Retries to share between policies. Only success refills it, so an outage is not multiplied. */
export function retryBudget({ capacity = 20, ratio = 0.4 }: RetryBudgetOptions = {}): RetryBudget {
  checkNumber({ capacity, ratio })
  let balance = capacity
  // Ten deposits of 0.1 add up to just under 1.
  const available = (): number => Math.floor(balance + 1e-9)
  return {
    get available() {
      return available()
    },
    withdraw() {
      if (available() < 1) return false
      balance--
      return true
    },
    deposit() {
      balance = Math.min(capacity, balance + ratio)
    },
  }
}
