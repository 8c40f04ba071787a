import type { Rule } from '../rule.ts'

export default {
  id: 'VUE-09',
  kind: 'lint',
  title: 'Controls have names',
  statement:
    'The label of a button or link says what it does and to which item, a retry button included. Every input has a label.',
  reason: 'To a screen reader, ten bare icons are ten times "button".',
  place: '/',
} satisfies Rule
