import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-06',
  kind: 'guide',
  title: 'Shared counters',
  statement: 'All instances of a service count in one common store.',
  reason:
    'Ten instances that each count alone allow ten times the limit, and the figure changes whenever you scale.',
  place: '/operations/protection',
} satisfies Rule
