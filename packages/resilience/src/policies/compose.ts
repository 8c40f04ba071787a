import { definePolicy, invoke, type Policy, type Task } from './policy.ts'

/** The first test is for a policy with more members, such as a breaker, which would infer `unknown`. */
type SubstituteOf<P> = P extends Policy
  ? never
  : P extends Policy<infer Substitute>
    ? Substitute
    : never

/** Nests policies into one. The first is outermost. */
export function compose<Policies extends Policy<unknown>[]>(
  ...policies: Policies
): Policy<SubstituteOf<Policies[number]>> {
  return definePolicy((task, context) => invoke(policies.reduceRight(wrap, task), context))
}

function wrap(task: Task<unknown>, policy: Policy<unknown>): Task<unknown> {
  return (context) => policy.run(task, context)
}
