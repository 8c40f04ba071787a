import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-04',
  kind: 'run',
  title: 'A 400 belongs to the form',
  statement:
    'A request that the server found invalid is not sent again. Each complaint is shown beside its field.',
  reason:
    'The same input will get the same answer. Only the user can change it, and they need to know where.',
  place: '/checkout',
} satisfies Rule
