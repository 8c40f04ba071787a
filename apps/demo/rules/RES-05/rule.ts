import type { Rule } from '../rule.ts'

export default {
  id: 'RES-05',
  kind: 'run',
  title: 'Retry only what is safe',
  statement:
    'A call is repeated only if its method is idempotent or it carries an idempotency key.',
  reason: 'A lost answer does not mean a lost request. The first order may well have been placed.',
  place: '/checkout',
} satisfies Rule
