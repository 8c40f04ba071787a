import type { Rule } from '../rule.ts'

export default {
  id: 'AUTH-02',
  kind: 'run',
  title: 'One refresh for all',
  statement:
    'However many calls meet a 401 together, in however many tabs, one refresh is made and the others wait for it.',
  reason:
    'A refresh token works once. The second use is refused, and signs out a user who did nothing wrong.',
  place: '/orders',
} satisfies Rule
