import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-11',
  kind: 'guide',
  title: 'Know your dependencies',
  statement:
    'Every dependency is listed with its tier and its owner, and ranked by the damage of a failure, its likelihood, and the time to notice and repair it.',
  reason:
    'There is never time to protect everything, so the order of work should come from the risk.',
  place: '/status',
} satisfies Rule
