import type { Rule } from '../rule.ts'

export default {
  id: 'CACHE-04',
  kind: 'run',
  title: 'Share identical reads',
  statement: 'A read that is the same as one under way joins it.',
  reason: 'Components can each ask for what they need without the server hearing it five times.',
  place: '/products/storm-jacket',
} satisfies Rule
