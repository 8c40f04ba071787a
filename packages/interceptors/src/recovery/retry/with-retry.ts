import type { ApiRequest, Interceptor } from '@seawall/api-client'
import { affecting } from '../../affects.ts'
import { contextKeys } from '../../context-keys.ts'
import { healthContext } from '../breaker/guard.ts'
import { Health } from '../breaker/health.ts'
import type { CallHealth, Connection, HealthInterceptor } from '../breaker/types.ts'
import { monotonicClock } from '../clock.ts'
import { NamedWaits } from '../cooldowns/named-waits.ts'
import { WriteOrder } from '../../writes/write-order.ts'
import { planOf, type RetryOptions } from './options.ts'
import { budgetsOf } from './origin-budget.ts'
import { RetryingCall } from './retrying-call.ts'

/** For a call with `breaker: false`, which neither queues nor counts. */
const untracked = (dependency: string | undefined): CallHealth => ({
  dependency,
  mustQueue: false,
  wait: () => Promise.resolve(true),
  send: (request, next) => next(request),
})

/**
 * Repeats what is safe to repeat. A scattered failure is retried alone. While a destination keeps
 * failing its calls queue, and one of them probes. A wait that the server names is obeyed.
 */
export function withRetry(options: RetryOptions = {}): HealthInterceptor {
  const { clock = monotonicClock } = options
  const usualPlan = planOf(options)
  const budgetFor = budgetsOf(options.budget)
  const namedWaits = new NamedWaits(clock)
  const writeOrder = new WriteOrder()
  const ownHealth = new Health()
  const ownContext = healthContext(ownHealth, { refuses: false })

  function track(request: ApiRequest): CallHealth {
    if (request.breaker === false) return untracked(options.dependency?.(request))
    const context = contextKeys.health.get(request) ?? ownContext
    if (interceptor.connection === ownHealth && context.connection !== ownHealth) {
      interceptor.connection = context.connection
      ownHealth.onChange()
    }
    return context.track(request, options)
  }

  const retry = affecting('nothing', (request, next) => {
    const plan = request.retry === undefined ? usualPlan : planOf(options, request.retry)
    const [budget, health] = [budgetFor(request.url), track(request)]
    return writeOrder.run(request, contextKeys.identity.get(request), (turn) =>
      new RetryingCall(request, next, { plan, clock, budget, health, namedWaits, turn }).run(),
    )
  })
  const interceptor: Interceptor & { connection: Connection } = Object.assign(retry, {
    connection: ownHealth,
  })
  return interceptor
}
