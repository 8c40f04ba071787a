import type { Interceptor } from '@seawall/api-client'
import { dependencyOf, originOf } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import type { NotedRequest } from '../../request.ts'
import { bystander } from '../../roles.ts'
import { Health, keepingHealth } from '../health/health.ts'
import { planOf, type RetryOptions } from './options.ts'
import { originBudget, type OriginBudget } from './origin-budget.ts'
import { RetryingCall } from './retrying-call.ts'

function budgetsOf(given: RetryOptions['budget']): (url: string) => OriginBudget | undefined {
  if (given === false) return () => undefined
  if (given && 'withdraw' in given) return () => given
  const create = (): OriginBudget => originBudget(given)
  // A bad option is reported now, not at the first call.
  create()
  const budgets = new Registry<OriginBudget>()
  return (url) => budgets.obtain(originOf(url), create)
}

/**
 * Repeats what is safe to repeat. A scattered failure is retried alone. While a destination is in
 * doubt its calls wait together, and one of them asks. A pause that the server names is kept.
 */
export function withRetry(options: RetryOptions = {}): Interceptor {
  const usualPlan = planOf(options)
  const budgetFor = budgetsOf(options.budget)
  const isBudgetGiven = !!options.budget
  const own = new Health(options.clock, options.random)

  const interceptor: Interceptor = (request: NotedRequest, next) => {
    const { guard, retry, sendsNothing } = request
    if (sendsNothing) return next(request)
    return new RetryingCall(request, next, {
      plan: retry === undefined ? usualPlan : planOf(options, retry),
      health: guard?.health ?? own,
      dependency: options.dependency?.(request) ?? guard?.dependency ?? dependencyOf(request),
      budget: budgetFor(request.url),
      isBudgetGiven,
    }).run()
  }
  return keepingHealth(bystander(interceptor), () => own)
}
