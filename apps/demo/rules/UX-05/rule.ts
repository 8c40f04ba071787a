import type { Rule } from '../rule.ts'

export default {
  id: 'UX-05',
  kind: 'run',
  title: 'Errors that help',
  statement:
    'A message tells, without alarm, what does not work, what still does, and what to do next. A small failure offers one action. A serious one offers several that do not depend on the broken part.',
  reason: "The user's question is never what went wrong, but how to get on.",
  place: '/products/storm-jacket',
} satisfies Rule
