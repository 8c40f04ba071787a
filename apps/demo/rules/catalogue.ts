import type { Rule, RuleGroup } from './rule.ts'
import { groupByTopic } from './topics.ts'

const files = import.meta.glob<Rule>('./*/rule.ts', { import: 'default', eager: true })

export const groups: RuleGroup[] = groupByTopic(Object.values(files))

export const rules: Rule[] = groups.flatMap((group) => group.rules)
