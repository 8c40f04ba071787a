import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-10',
  kind: 'run',
  title: 'Announce errors and loading',
  statement: 'An error message has `role="alert"`, and a region that is loading has `aria-busy`.',
  reason: 'Someone who cannot see the page is otherwise never told that it changed.',
  place: '/products/storm-jacket',
} satisfies Rule
