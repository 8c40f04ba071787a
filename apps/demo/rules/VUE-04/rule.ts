import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-04',
  kind: 'run',
  title: 'One status for a fetch',
  statement:
    'A load begins by clearing the last error, and always ends its loading state. A single status (idle, loading, success or error) drives a single `v-if` chain.',
  reason:
    'Separate flags can contradict each other, which shows as a spinner on top of an old error.',
  place: '/products/storm-jacket',
} satisfies Rule
