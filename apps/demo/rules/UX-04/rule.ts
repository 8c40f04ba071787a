import type { Rule } from '../rule.ts'

export default {
  id: 'UX-04',
  kind: 'run',
  title: 'Loading has a name and an end',
  statement:
    'A loading state says what is being fetched, and becomes a failure if it lasts too long.',
  reason: 'An anonymous, endless spinner leaves the user unable to decide whether to wait.',
  place: '/products/storm-jacket',
} satisfies Rule
