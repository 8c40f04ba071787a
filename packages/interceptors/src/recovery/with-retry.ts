import type { ApiError, ApiRequest, ApiResponse, Interceptor } from '@seawall/api-client'
import {
  retry,
  type Context,
  type Policy,
  type RetryBudget,
  type RetryEvent,
  type RetryOptions as PolicyOptions,
} from '@seawall/resilience'
import {
  dependencyOf,
  invalid,
  originOf,
  type DependencyOption,
} from '../destination/destination.ts'
import { isOutage } from './failures.ts'
import { originBudget, type OriginBudget, type OriginBudgetOptions } from './origin-budget.ts'
import { noPause, now, waitOut } from './pause.ts'
import { registry } from '../destination/registry.ts'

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

export interface CallRetryOptions extends Pick<
  PolicyOptions,
  'attempts' | 'base' | 'cap' | 'jitter' | 'maxElapsed'
> {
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

const requestOf = (context: Context): ApiRequest =>
  (context as Context & { request: ApiRequest }).request

const isKeyed = (request: ApiRequest): boolean =>
  request.isKeyed || !!request.headers['idempotency-key']

function canRepeat(request: ApiRequest): boolean {
  const body = Object(request.body) as object
  const isOneShot = 'getReader' in body || Symbol.asyncIterator in body
  return (
    !isOneShot && (/^(GET|HEAD|OPTIONS|QUERY|PUT|DELETE)$/.test(request.method) || isKeyed(request))
  )
}

function isTransient(error: ApiError, request: ApiRequest): boolean {
  return (
    isOutage(error) ||
    error.kind === 'rate-limited' ||
    (error.status === 409 && error.outcomeUnknown && isKeyed(request))
  )
}

/** Repeats what is safe to repeat, within a budget, and keeps a pause that the server asks for. */
export function withRetry({
  budget: given = {},
  dependency = dependencyOf,
  ...options
}: RetryOptions = {}): Interceptor {
  const { clock } = options
  const pauseFor = registry(noPause)

  function toPolicy(budget?: OriginBudget, own?: CallRetryOptions): Policy {
    const { shouldRetry = options.shouldRetry ?? isTransient, onEvent, ...numbers } = own ?? {}
    try {
      return retry({
        ...options,
        ...Object.fromEntries(Object.entries(numbers).filter(([, value]) => value !== undefined)),
        budget,
        shouldRetry: (error, context) =>
          canRepeat(requestOf(context)) && shouldRetry(error as ApiError, requestOf(context)),
        onEvent(event, context) {
          if (event.type === 'give-up' && event.attempt && event.reason === 'attempts')
            budget?.exhaust?.()
          options.onEvent?.(event, requestOf(context))
          onEvent?.(event, requestOf(context))
        },
      })
    } catch (error) {
      return invalid('retry', (error as Error).message)
    }
  }

  function start(): { budget?: OriginBudget; policy: Policy } {
    const budget = given ? ('withdraw' in given ? given : originBudget(given)) : undefined
    return { budget, policy: toPolicy(budget) }
  }
  // A bad option is reported now, not at the first call.
  start()
  const stateFor = registry(start)

  return (request, next) => {
    const { signal, deadlineAt: deadline } = request
    const own: CallRetryOptions | undefined =
      request.retry === false ? { shouldRetry: () => false } : request.retry
    const { budget, policy } = stateFor(originOf(request.url))
    const pause = pauseFor(dependency(request))
    const latest = Math.min(
      now(clock) + (own?.maxElapsed ?? options.maxElapsed ?? 30_000),
      deadline ?? Infinity,
    )

    async function send({ attempt }: Context): Promise<ApiResponse> {
      if (pause.until) await waitOut(pause, latest, signal, clock)
      try {
        return await next({ ...request, attempt })
      } catch (error) {
        const { kind, status, retryAfter } = Object(error) as ApiError
        const isThrottled = kind === 'rate-limited'
        if (retryAfter && (isThrottled || status === 503)) {
          pause.until = Math.max(pause.until, now(clock) + retryAfter)
          pause.kind = isThrottled ? kind : 'unavailable'
        }
        throw error
      }
    }
    return (own ? toPolicy(budget, own) : policy).run(send, { signal, deadline, request })
  }
}
