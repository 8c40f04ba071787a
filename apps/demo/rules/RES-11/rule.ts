import type { Rule } from '../rule.ts'

export default {
  id: 'RES-11',
  kind: 'run',
  title: 'Bulkhead',
  statement:
    'Only so many calls to a dependency run at once. A short queue holds the next ones, and when it is full the least important give way.',
  reason:
    'One slow service must not take every connection, and an endless queue only turns overload into delay.',
  place: '/operations/protection',
} satisfies Rule
