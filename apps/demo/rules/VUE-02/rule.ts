import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-02',
  kind: 'lint',
  title: 'Typed props and events',
  statement: 'Props are declared as an interface, and each event as a tuple with named members.',
  reason: 'A wrong prop or payload is then found by the compiler, in the parent that got it wrong.',
  place: '/products/storm-jacket',
} satisfies Rule
