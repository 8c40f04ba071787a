import type { ApiError, ApiRequest } from '@seawall/api-client'
import {
  backoff,
  type Backoff,
  type RetryBudget,
  type RetryEvent,
  type RetryOptions as PolicyOptions,
} from '@seawall/resilience'
import type { DependencyOption } from '../../destination/destination.ts'
import { invalid } from '../../invalid.ts'
import type { OriginBudgetOptions } from './origin-budget.ts'
import { isTransient } from './repeatable.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** Replaces some of `withRetry`'s options. `false` makes one attempt. */
    retry?: false | CallRetryOptions
  }
  interface ApiRequest {
    /** Counts from 0. Set by `withRetry`. */
    readonly attempt?: number
  }
}

/** A call that is given `base`, `cap` or `jitter` keeps that schedule, and is not held with the others. */
export interface CallRetryOptions {
  /**
   * The most tries, counting the first.
   * @default 4
   */
  attempts?: number
  /**
   * The wait is min(cap, base × 2^attempt) ms, before jitter.
   * @default 500
   */
  base?: number
  /** @default 10_000 */
  cap?: number
  /** @default 'equal' */
  jitter?: PolicyOptions['jitter']
  /**
   * No attempt starts later than this many ms after the call did.
   * @default 30_000
   */
  maxElapsed?: number
  /**
   * Decides which failures are worth another attempt. It cannot make an unsafe write repeat.
   * @default network, timeout, 408, throttling, 5xx but 501, and a keyed write that is still running
   */
  shouldRetry?: (error: ApiError, request: ApiRequest) => boolean
  /** Hears of each wait, and of giving up. A call's own listener is heard beside the client's. */
  onEvent?: (event: RetryEvent, request: ApiRequest) => void
}

export interface RetryOptions
  extends CallRetryOptions, DependencyOption, Pick<PolicyOptions, 'clock' | 'random'> {
  /** The options of each origin's budget, or one budget for all. `false` sets no limit. */
  budget?: OriginBudgetOptions | RetryBudget | false
}

export const usualAttempts = 4

/** The options of the client and of one call, checked and with their defaults. */
export interface RetryPlan {
  readonly attempts: number
  readonly maxElapsed: number
  readonly waitAfter: Backoff
  /** How far past a wait that the server named a call may come back, as a factor. */
  readonly spread: () => number
  readonly shouldRetry: (error: ApiError, request: ApiRequest) => boolean
  /** Whether the call waits with the others while its destination is in doubt. */
  readonly isHeld: boolean
  /** Whether anybody asked for the number of attempts or for their pace. */
  readonly isExplicit: boolean
  readonly listeners: readonly CallRetryOptions['onEvent'][]
}

export function planOf(usual: RetryOptions, call: CallRetryOptions | false = {}): RetryPlan {
  const own: CallRetryOptions = call || { attempts: 1, shouldRetry: () => false }
  const pick = <Name extends keyof CallRetryOptions>(name: Name): CallRetryOptions[Name] =>
    own[name] ?? usual[name]
  const attempts = pick('attempts') ?? usualAttempts
  const maxElapsed = pick('maxElapsed') ?? 30_000
  const jitter = pick('jitter') ?? 'equal'
  const random = usual.random ?? (() => Math.random())
  const hasOwnSchedule = (pick('base') ?? pick('cap') ?? pick('jitter')) !== undefined

  if (!(attempts >= 1) || Math.floor(attempts) !== attempts) {
    invalid('retry', `attempts must be an integer from 1, not ${attempts}`)
  }
  if (typeof maxElapsed !== 'number' || !(maxElapsed >= 0)) {
    invalid('retry', `maxElapsed must be a number from 0, not ${maxElapsed}`)
  }
  try {
    return {
      attempts,
      maxElapsed,
      waitAfter: backoff({ base: pick('base') ?? 500, cap: pick('cap'), jitter, random }),
      spread: () => (jitter === 'none' ? 1 : 1 + random() / 10),
      shouldRetry: pick('shouldRetry') ?? isTransient,
      isHeld: attempts > 1 && !hasOwnSchedule,
      isExplicit: hasOwnSchedule || pick('attempts') !== undefined,
      listeners: [usual.onEvent, own.onEvent],
    }
  } catch (error) {
    return invalid('retry', (error as Error).message)
  }
}
