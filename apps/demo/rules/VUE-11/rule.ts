import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-11',
  kind: 'run',
  title: 'Clean up on unmount',
  statement:
    'When a component goes, its listeners are removed, its timers cleared and its requests cancelled.',
  reason: 'In a single-page app, whatever is left behind piles up with every visit.',
  place: '/products/storm-jacket',
} satisfies Rule
