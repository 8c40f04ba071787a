import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-03',
  kind: 'run',
  title: 'The shape of a composable',
  statement:
    'It is called `useThing` and lives in `composables/`. It loads its data on mount, and returns refs and a way to reload.',
  reason: 'When all have one shape, using a new one takes no reading.',
  place: '/orders',
} satisfies Rule
