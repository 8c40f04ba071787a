import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-10',
  kind: 'run',
  title: 'One reporter for the uncaught',
  statement:
    'Errors from components, from plain scripts and from unhandled promises all arrive at one function, each with its stack.',
  reason:
    'The failures that nobody planned for are those you most need to know of, and users do not open the console.',
  place: '/operations/logs',
} satisfies Rule
