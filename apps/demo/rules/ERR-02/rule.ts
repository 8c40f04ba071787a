import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-02',
  kind: 'run',
  title: 'Three ways to fail',
  statement:
    'The error says whether the server said no, nothing came back, or the call was wrong before it left.',
  reason: 'Each needs another reaction: show the reason, try again, or fix the code.',
  place: '/products/storm-jacket',
} satisfies Rule
