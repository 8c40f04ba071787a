import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-06',
  kind: 'lint',
  title: 'Computed values are pure',
  statement:
    'A `computed` only works out a value. Anything that changes the world goes in `watch` or `watchEffect`.',
  reason: 'Vue runs a computed when it sees fit: late, often or never.',
  place: '/cart',
} satisfies Rule
