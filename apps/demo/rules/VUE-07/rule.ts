import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-07',
  kind: 'lint',
  title: 'Template refs',
  statement:
    'The name in `ref="…"` is the name of its variable, and the element is not touched before the component has mounted.',
  reason: 'Until then the ref is null, and `?.` hides that nothing happened.',
  place: '/checkout',
} satisfies Rule
