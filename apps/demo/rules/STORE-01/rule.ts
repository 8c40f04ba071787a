import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-01',
  kind: 'lint',
  title: 'One domain for each store',
  statement:
    'A store is about one thing, such as the cart or the session, and has a file to itself.',
  reason:
    'A store for everything is imported by everything, and cannot be reset, persisted or tested in parts.',
  place: '/cart',
} satisfies Rule
