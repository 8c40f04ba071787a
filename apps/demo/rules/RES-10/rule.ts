import type { Rule } from '../rule.ts'

export default {
  id: 'RES-10',
  kind: 'run',
  title: 'Circuit breaker',
  statement:
    'After a run of failures, reads of that route are not sent, and a single probe decides whether traffic resumes. By default they wait a few seconds for that probe. A classic circuit breaker fails them at once.',
  reason:
    'The user gets the fallback without waiting, and the dependency gets the quiet that it needs to recover.',
  place: '/operations/protection',
} satisfies Rule
