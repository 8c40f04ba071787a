import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-03',
  kind: 'guide',
  title: 'Small components',
  statement:
    'Components are small, and talk through props and events. What they depend on is passed in. Tests and scripts find them by stable hooks, and one listener at a root serves all its children.',
  reason: 'Such a component can be reused, tested and restyled without knowing where it stands.',
  place: '/products/storm-jacket',
} satisfies Rule
