import type { Rule } from '../rule.ts'

export default {
  id: 'RES-19',
  kind: 'run',
  title: 'Analytics stay out of the way',
  statement:
    'No user action waits for an analytics call. Events are held through an outage, and each confirmed state is reported exactly once.',
  reason: 'A tracker must never cost a sale, and numbers that count clicks or repeats mislead.',
  place: '/privacy',
} satisfies Rule
