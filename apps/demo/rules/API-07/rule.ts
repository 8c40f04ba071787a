import type { Rule } from '../rule.ts'

export default {
  id: 'API-07',
  kind: 'run',
  title: 'Long work is a job',
  statement:
    'Slow work is accepted at once with 202 and a `Location`. The client polls there until a 303 leads it to the result.',
  reason:
    'No connection has to stay open for minutes, and a timeout no longer loses work that is nearly done.',
  place: '/orders',
} satisfies Rule
