import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-05',
  kind: 'lint',
  title: 'Keep reactive objects reactive',
  statement:
    'Use `toRefs` to destructure a `reactive()` object, and `Object.assign` to reset it. For a primitive or an array, use `ref`.',
  reason:
    'Destructuring and reassigning both cut the link to the template, and neither gives a warning.',
  place: '/checkout',
} satisfies Rule
