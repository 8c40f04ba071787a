import type { Rule, RuleGroup } from './rule.ts'
import type { Usage } from './runner/usage.ts'
import { groupByTopic } from './topics.ts'

const files = import.meta.glob<Rule>('./*/rule.ts', { import: 'default', eager: true })

export const groups: RuleGroup[] = groupByTopic(Object.values(files))

export const rules: Rule[] = groups.flatMap((group) => group.rules)

// See build/rules-usage.ts.
const usages = import.meta.glob<Usage>('./*/usage.md', {
  import: 'default',
  query: '?usage',
  eager: true,
})

export const usageOf = ({ id }: Rule): Usage => usages[`./${id}/usage.md`]!
