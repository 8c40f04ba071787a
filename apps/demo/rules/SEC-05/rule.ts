import type { Rule } from '../rule.ts'

export default {
  id: 'SEC-05',
  kind: 'guide',
  title: 'Hold little',
  statement:
    'The browser is given no secrets, and a task loads no more than it needs. Dependencies are audited and unused ones removed, traffic is encrypted, and an inventory lists all stored data with its time of deletion.',
  reason: 'What you do not hold cannot leak.',
  place: '/privacy',
} satisfies Rule
