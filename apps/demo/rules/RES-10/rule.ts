import type { Rule } from '../rule.ts'

export default {
  id: 'RES-10',
  kind: 'run',
  title: 'Circuit breaker',
  statement:
    'After a run of failures, calls to that dependency fail at once without being sent. A single probe later decides whether traffic resumes.',
  reason:
    'The user gets the fallback without waiting, and the dependency gets the quiet that it needs to recover.',
  place: '/operations/protection',
} satisfies Rule
