import type { Rule } from '../rule.ts'

export default {
  id: 'PERF-03',
  kind: 'run',
  title: 'Measure real visits',
  statement:
    "Real users' browsers report LCP, INP and CLS, and the results are compared with a budget.",
  reason: "A developer's laptop says little about a cheap phone on a train.",
  place: '/operations/checks',
} satisfies Rule
