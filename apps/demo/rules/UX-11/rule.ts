import type { Rule } from '../rule.ts'

export default {
  id: 'UX-11',
  kind: 'run',
  title: 'Confirm what cannot be undone',
  statement:
    'An action that destroys something is styled apart from the others, and asks before it acts.',
  reason: 'A slip of the finger should not cost anybody their data.',
  place: '/files',
} satisfies Rule
