import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-08',
  kind: 'lint',
  title: 'Prefer defineModel',
  statement:
    'Declare a two-way binding with `defineModel`. A prop with its `update:` event still works, and earns only a warning.',
  reason: 'One line cannot disagree with itself about the name or the type.',
  place: '/checkout',
} satisfies Rule
