import type { Rule } from '../rule.ts'

export default {
  id: 'UX-09',
  kind: 'run',
  title: 'Fallbacks for everyone',
  statement:
    'A failure state can be used by keyboard and screen reader, keeps the focus order and honours reduced motion. Text replaces media that did not load, and a link replaces a control that cannot work.',
  reason:
    'Failure states are seldom reviewed, and appear when the user most needs to understand the page.',
  place: '/products/storm-jacket',
} satisfies Rule
