import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-05',
  kind: 'guide',
  title: 'Tests at three levels',
  statement:
    'The flows that matter are covered by unit, integration and browser tests. Before a refactor, tests pin down what the code does now, and the change is made in small steps.',
  reason:
    'Each level finds faults that the others cannot, and a small step shows which change broke what.',
  place: '/checkout',
} satisfies Rule
