import type { Rule } from '../rule.ts'

export default {
  id: 'UX-06',
  kind: 'run',
  title: 'One press, one confirmation',
  statement:
    'A button that does something important cannot be pressed while it works. Success is shown only when the server has confirmed it, with its reference.',
  reason: 'A second press may repeat the action, and an assumed success may be untrue.',
  place: '/checkout',
} satisfies Rule
