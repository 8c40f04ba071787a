import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-04',
  kind: 'guide',
  title: 'Patterns with a purpose',
  statement:
    'A pattern is used where it solves something. Around checkout, a module hides the state, a singleton sends analytics, observers follow the cart, and a factory puts the delivery providers behind one object.',
  reason: 'A pattern with no problem to solve is only more code to read.',
  place: '/checkout',
} satisfies Rule
