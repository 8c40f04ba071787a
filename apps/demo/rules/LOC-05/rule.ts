import type { Rule } from '../rule.ts'

export default {
  id: 'LOC-05',
  kind: 'run',
  title: 'Sort with a collator',
  statement:
    'Names are ordered by `Intl.Collator`. Where Intl can do a job it is used, with no polyfill and no code of our own.',
  reason: 'The default sort compares code points, which puts Ä after Z and 10 before 2.',
  place: '/checkout',
} satisfies Rule
