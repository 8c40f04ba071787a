import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-05',
  kind: 'run',
  title: 'A refusal explains itself',
  statement:
    'A 429 says why, which limit was reached and how long to wait. Ordinary answers say how much is left.',
  reason: 'A client can keep to a limit only if it can see it.',
  place: '/operations/protection',
} satisfies Rule
