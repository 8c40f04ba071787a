import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-07',
  kind: 'lint',
  title: 'Setup stores',
  statement:
    'A store is written as a setup function, and anything that follows from its state is a `computed`.',
  reason:
    'Stores then read like components, can use composables, and hold no copy that can go out of date.',
  place: '/cart',
} satisfies Rule
