import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-01',
  kind: 'run',
  title: 'One source of truth',
  statement:
    'What is on screen is computed from one piece of state, which changes only by named transitions. A boolean is named as a question, such as `isOpen` or `hasError`.',
  reason:
    'Two copies of a fact will disagree one day, and a state that cannot be represented cannot be a bug.',
  place: '/checkout',
} satisfies Rule
