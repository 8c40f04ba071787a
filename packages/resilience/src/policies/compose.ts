import { definePolicy, invoke, type Policy } from '../core/policy.ts'

type SubstituteOf<P> = P extends Policy<infer Substitute> ? Substitute : never

/** Nests policies into one. The first is outermost. */
export function compose<Policies extends Policy<unknown>[]>(
  ...policies: Policies
): Policy<SubstituteOf<Policies[number]>> {
  return policies.reduceRight<Policy<unknown>>(
    (inner, outer) =>
      definePolicy((task, context) => outer.run((passed) => inner.run(task, passed), context)),
    definePolicy(invoke),
  ) as Policy<SubstituteOf<Policies[number]>>
}
