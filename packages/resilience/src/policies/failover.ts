import { isCancellation } from './errors.ts'
import { contain } from '../events/events.ts'
import { check } from '../options.ts'
import { definePolicy, type Context, type Policy, type Task } from './policy.ts'

export interface FailoverOptions<Provider> {
  /** Called once for each provider, to give it a policy of its own, such as a breaker. */
  policy?: (provider: Provider) => Policy
  /**
   * Never asked about a cancellation. Default: every other error moves on, unless its
   * `outcomeUnknown` is true, because the next provider would then repeat the write.
   */
  shouldFailover?: (error: unknown, provider: Provider) => boolean
  onEvent?: (
    event: { type: 'failover'; from: Provider; to: Provider; error: unknown },
    context: Context,
  ) => void
}

/** A policy whose task finds the `provider` in its context. */
export interface Failover<Provider> {
  run<T, Extra extends object = object>(
    task: Task<T, Extra & { provider: Provider }>,
    context?: Extra & Partial<Context>,
  ): Promise<T>
}

function isOutcomeKnown(error: unknown): boolean {
  return !(Object(error) as { outcomeUnknown?: unknown }).outcomeUnknown
}

/** Tries a task with each provider in order, and ends with the last one's error. */
export function failover<Provider>(
  providers: readonly Provider[],
  { policy, shouldFailover = isOutcomeKnown, onEvent }: FailoverOptions<Provider> = {},
): Failover<Provider> {
  check({ providers }, 'a list of one or more', (list) => Array.isArray(list) && list.length > 0)
  const emit = contain(onEvent)
  const routes = providers.map((provider) => ({ provider, own: policy?.(provider) }))

  return definePolicy(async (task, outer) => {
    for (let index = 0; ; index++) {
      const { provider, own } = routes[index]!
      const context = { ...outer, provider }
      try {
        return await (own ? own.run(task, context) : task(context))
      } catch (error) {
        const next = routes[index + 1]
        if (!next || outer.signal.aborted || isCancellation(error)) throw error
        if (!shouldFailover(error, provider)) throw error
        emit?.({ type: 'failover', from: provider, to: next.provider, error }, context)
      }
    }
  })
}
