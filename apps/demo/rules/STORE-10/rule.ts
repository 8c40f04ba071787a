import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-10',
  kind: 'run',
  title: 'Storage cannot be trusted',
  statement:
    'The app keeps working when saved data is damaged or old, when storage is full, and when another tab writes to it.',
  reason:
    'A crash caused by stored data comes back after every reload, and no deploy of yours can clear it.',
  place: '/cart',
} satisfies Rule
