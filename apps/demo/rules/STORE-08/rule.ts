import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-08',
  kind: 'run',
  title: 'Reactions are watchers',
  statement:
    'A redirect, toast, save or request that follows from a change of state is written as a `watch`, and not at the end of an action.',
  reason:
    'State also changes by a reset, another tab or a second action. A watcher sees all of them.',
  place: '/cart',
} satisfies Rule
