import type { Rule } from '../rule.ts'

export default {
  id: 'CACHE-05',
  kind: 'run',
  title: 'Personal and critical data',
  statement:
    'What is cached for one user is never given to another, and is dropped when the account changes. Prices, stock, legal notices and personal data are always current.',
  reason:
    "Showing somebody else's name, or a price that you will not honour, is worse than being slow.",
  place: '/orders',
} satisfies Rule
