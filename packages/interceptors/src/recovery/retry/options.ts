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
import { isTransient } from '../../writes/repeatable.ts'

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
   * Milliseconds that a call may wait for a server to return. The first attempt's own time does not
   * count. With 0 it never queues, and its schedule runs to the end.
   * @default 4400; 0 where `base`, `cap` or `jitter` is given; `maxElapsed` for over 4 `attempts`
   */
  maxWait?: number
  /**
   * No attempt starts later than this many ms after the call did.
   * @default 30_000, or a longer `maxWait`
   */
  maxElapsed?: number
  /**
   * Decides which failures are worth another attempt. It cannot make an unsafe write repeat.
   * @default network, timeout, 408, throttling, 5xx but 501, and a keyed write that is still running
   */
  shouldRetry?: (error: ApiError, request: ApiRequest) => boolean
  /** Called for each wait, and on giving up. A call's own listener is called beside the client's. */
  onEvent?: (event: RetryEvent, request: ApiRequest) => void
}

export interface RetryOptions
  extends CallRetryOptions, DependencyOption, Pick<PolicyOptions, 'clock' | 'random'> {
  /** The options of each origin's budget, or one budget for all. `false` sets no limit. */
  budget?: OriginBudgetOptions | RetryBudget | false
}

const usualAttempts = 4
const usualWait = 4400

/** The options of the client and of one call, checked and with their defaults. */
export interface RetryPlan {
  readonly attempts: number
  readonly maxElapsed: number
  readonly waitAfter: Backoff
  /** How far past a wait that the server named a call may come back, as a factor. */
  readonly spread: () => number
  readonly shouldRetry: (error: ApiError, request: ApiRequest) => boolean
  readonly maxWait: number
  /** Whoever asks for a longer wait than usual wants it in an outage too. */
  readonly isPatient: boolean
  /** Whether anybody asked for the number of attempts or for their pace. */
  readonly isExplicit: boolean
  readonly listeners: readonly CallRetryOptions['onEvent'][]
}

export function planOf(usual: RetryOptions, call: CallRetryOptions | false = {}): RetryPlan {
  const own: CallRetryOptions = call || { attempts: 1, maxWait: 0, shouldRetry: () => false }
  const pick = <Name extends keyof CallRetryOptions>(name: Name): CallRetryOptions[Name] =>
    own[name] ?? usual[name]
  const attempts = pick('attempts') ?? usualAttempts
  const maxElapsed = pick('maxElapsed') ?? Math.max(30_000, pick('maxWait') || 0)
  const jitter = pick('jitter') ?? 'equal'
  const random = usual.random ?? (() => Math.random())
  const hasOwnSchedule = (pick('base') ?? pick('cap') ?? pick('jitter')) !== undefined

  if (!(attempts >= 1) || Math.floor(attempts) !== attempts) {
    invalid('retry', `attempts must be an integer from 1, not ${attempts}`)
  }
  const waitForAttempts = attempts > usualAttempts ? maxElapsed : usualWait
  const maxWait = pick('maxWait') ?? (hasOwnSchedule || attempts === 1 ? 0 : waitForAttempts)
  for (const [name, value] of Object.entries({ maxWait: pick('maxWait') ?? 0, maxElapsed })) {
    if (typeof value !== 'number' || !(value >= 0)) {
      invalid('retry', `${name} must be a number from 0, not ${value}`)
    }
  }
  try {
    return {
      attempts,
      maxElapsed,
      waitAfter: backoff({ base: pick('base') ?? 500, cap: pick('cap'), jitter, random }),
      spread: () => (jitter === 'none' ? 1 : 1 + random() / 10),
      shouldRetry: pick('shouldRetry') ?? isTransient,
      maxWait,
      isPatient: maxWait > usualWait,
      isExplicit: hasOwnSchedule || pick('attempts') !== undefined,
      listeners: [usual.onEvent, own.onEvent],
    }
  } catch (error) {
    return invalid('retry', (error as Error).message)
  }
}
