import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-05',
  kind: 'lint',
  title: 'Name, id and file agree',
  statement:
    'The three follow from each other: `useOrderHistoryStore`, the id `order-history`, and `stores/useOrderHistoryStore.ts`.',
  reason: 'From a name in the devtools or in storage, anyone can find the code.',
  place: '/cart',
} satisfies Rule
