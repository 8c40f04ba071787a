import type { Rule } from '../rule.ts'

export default {
  id: 'SEC-04',
  kind: 'run',
  title: 'Consent and personal data',
  statement:
    'Nothing optional is tracked until the user agrees to that category, and they can take it back. Once they have confirmed their identity, they can download their data or have it erased.',
  reason: "The data is the user's, and in much of the world the law says so.",
  place: '/privacy',
} satisfies Rule
