import type { Rule } from '../rule.ts'

export default {
  id: 'UX-03',
  kind: 'run',
  title: 'States of equal size',
  statement: 'A region keeps the same room while it loads, when it fails and once it has content.',
  reason: 'When the page jumps, people lose their place and press the wrong thing.',
  place: '/products/storm-jacket',
} satisfies Rule
