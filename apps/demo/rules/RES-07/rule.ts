import type { Rule } from '../rule.ts'

export default {
  id: 'RES-07',
  kind: 'run',
  title: 'Jitter',
  statement: 'Each wait is drawn at random, from the whole backoff or from its upper half.',
  reason:
    'Clients that failed in the same instant would otherwise all return in the same instant, again and again.',
  place: '/products/storm-jacket',
} satisfies Rule
