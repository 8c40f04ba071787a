import type { Rule } from '../rule.ts'

export default {
  id: 'PERF-04',
  kind: 'guide',
  title: 'Choose how each route renders',
  statement:
    'For every route it is written down whether it is static, rendered on the server or rendered in the browser.',
  reason:
    'Each way trades speed, freshness and cost differently, and a default that nobody chose is seldom the best.',
  place: '/',
} satisfies Rule
