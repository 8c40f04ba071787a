import type { Rule } from '../rule.ts'

export default {
  id: 'RES-08',
  kind: 'run',
  title: 'Retries have three limits',
  statement:
    'Retrying ends after a number of attempts, after a total time, or when a budget that all calls share is empty.',
  reason:
    'Three layers that each try three times send 27 requests for one click, to a server that is already down.',
  place: '/products/storm-jacket',
} satisfies Rule
