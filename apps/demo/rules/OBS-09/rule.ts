import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-09',
  kind: 'run',
  title: 'Synthetic checks',
  statement:
    'A robot regularly tests that the service answers, and that a whole purchase can be made.',
  reason:
    'A health check stays green while checkout is broken, and at night no customer is there to tell you.',
  place: '/operations/checks',
} satisfies Rule
