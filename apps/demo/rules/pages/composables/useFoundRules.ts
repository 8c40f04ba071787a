import { computed, type ComputedRef, type Ref } from 'vue'
import { groups, usageOf } from '../../catalogue.ts'
import type { Rule, RuleGroup } from '../../rule.ts'
import { scorerOf } from '../../search.ts'

type Filters = Record<'query' | 'kind' | 'topic', Readonly<Ref<string>>>

const entries = groups.flatMap(({ title, rules }) =>
  rules.map((rule) => ({ rule, topic: title, score: scorerOf(rule, usageOf(rule), title) })),
)

/** The rules that pass the filters, by topic. The best match comes first, and so does its topic. */
export function useFoundRules({ query, kind, topic }: Filters): ComputedRef<RuleGroup[]> {
  return computed(() => {
    const ranked = entries
      .filter((entry) => ['any', entry.rule.kind].includes(kind.value))
      .filter((entry) => ['', entry.topic].includes(topic.value))
      .map((entry) => ({ ...entry, score: entry.score(query.value) }))
      .filter(({ score }) => score > 0)
      .sort((one, other) => other.score - one.score)

    const found = new Map<string, Rule[]>()
    for (const { topic, rule } of ranked) found.set(topic, [...(found.get(topic) ?? []), rule])
    return [...found].map(([title, rules]) => ({ title, rules }))
  })
}
