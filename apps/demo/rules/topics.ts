import type { Rule, RuleGroup } from './rule.ts'

/** In the order of the list page. A rule belongs to the topic that its id begins with. */
const topics: Record<string, string> = {
  API: 'The API contract',
  ERR: 'Errors',
  INT: 'Interceptors',
  AUTH: 'Authentication',
  RES: 'Time, retries and protection',
  RATE: 'Rate limits',
  CACHE: 'Caching',
  UX: 'Failure in the interface',
  OBS: 'Observability and operations',
  STORE: 'Stores',
  VUE: 'Vue',
  UP: 'Uploads',
  LOC: 'Locale',
  SEC: 'Security',
  PERF: 'Speed',
  ARCH: 'Structure',
}

const prefixOf = ({ id }: Rule): string => id.slice(0, id.indexOf('-'))

export function groupByTopic(rules: Rule[]): RuleGroup[] {
  const stray = rules.find((rule) => !(prefixOf(rule) in topics))
  if (stray) throw new Error(`${stray.id} belongs to no topic.`)
  const sorted = rules.toSorted((one, other) => one.id.localeCompare(other.id, 'en'))
  return Object.entries(topics).map(([prefix, title]) => ({
    title,
    rules: sorted.filter((rule) => prefixOf(rule) === prefix),
  }))
}
