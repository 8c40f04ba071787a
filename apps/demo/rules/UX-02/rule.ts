import type { Rule } from '../rule.ts'

export default {
  id: 'UX-02',
  kind: 'run',
  title: 'Five kinds of fallback',
  statement:
    'What fails is replaced by a cached copy, a placeholder, an alternative or a simpler version, or is taken away without a trace.',
  reason: 'The right substitute depends on the feature, and has to be chosen before the outage.',
  place: '/products/storm-jacket',
} satisfies Rule
