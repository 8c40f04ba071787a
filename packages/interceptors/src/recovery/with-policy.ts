import type { ApiRequest, ApiResponse, Interceptor } from '@seawall/api-client'
import type { Context, Policy } from '@seawall/resilience'
import { invalid } from '../invalid.ts'
import { assertSameSignIn, contextKeys } from '../context-keys.ts'
import { affecting } from '../affects.ts'
import { rethrow } from './failures.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** Goes into the context of each `withPolicy`. `false` passes them by. */
    policy?: false | Pick<Context, 'priority' | 'key' | 'weight'>
  }
  interface ApiRequest {
    /** The milliseconds spent in the queues of `withPolicy` and `withRateLimit`. */
    readonly queueWait?: number
  }
}

/** Runs `next` as a policy's task, and notes how long the policy held it back. */
export function runUnder(
  policy: Policy<ApiResponse>,
  request: ApiRequest,
  next: (request: ApiRequest) => Promise<ApiResponse>,
  extra?: Partial<Context>,
): Promise<ApiResponse> {
  const queued = performance.now()
  const events = contextKeys.events.get(request)
  let queueWait: number | undefined
  const result = policy
    .run(
      ({ signal, deadline }) => {
        queueWait ??= (request.queueWait ?? 0) + Math.round(performance.now() - queued)
        assertSameSignIn(request)
        return next({ ...request, signal, deadlineAt: deadline, queueWait })
      },
      { ...extra, signal: request.signal, deadline: request.deadlineAt, request },
    )
    .catch(rethrow)
  // A policy that has room starts its task within a few microtasks.
  if (events) {
    const timer = setTimeout(() => {
      if (queueWait === undefined) events.emit({ type: 'wait', reason: 'queue' })
    })
    return result.finally(() => clearTimeout(timer))
  }
  return result
}

/**
 * Runs calls under any policy of `@seawall/resilience`, whose context also holds the `request`.
 * The policy knows nothing of HTTP: give one that repeats its task a `match` for safe calls.
 */
export function withPolicy(
  policy: Policy<ApiResponse>,
  { match }: { match?: (request: ApiRequest) => boolean } = {},
): Interceptor {
  if (typeof policy?.run !== 'function') invalid('policy', 'it needs a run function')
  return affecting('response', (request, next) =>
    request.policy === false || (match && !match(request))
      ? next(request)
      : runUnder(policy, request, next, request.policy),
  )
}
