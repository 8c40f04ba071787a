import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-03',
  kind: 'lint',
  title: 'Use other stores inside actions',
  statement:
    'A store looks up another one in the action that needs it, not while it is being set up.',
  reason: 'Neither then has to exist before the other, so the order of loading stops mattering.',
  place: '/cart',
} satisfies Rule
