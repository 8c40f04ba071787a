import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-04',
  kind: 'lint',
  title: 'Stores depend one way',
  statement:
    'Higher domains use lower ones, and never the reverse. If two need each other, what they share becomes a third store.',
  reason: 'Stores in a circle can be neither understood nor changed one at a time.',
  place: '/cart',
} satisfies Rule
