import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-05',
  kind: 'run',
  title: 'Alert on trends',
  statement:
    'An alert needs trouble that lasts: an error budget burning, p95 climbing, continued 429s, an open circuit breaker, an empty retry budget, many fallbacks or a queue that grows. It states its severity and the last good time, and links to the logs.',
  reason: 'People who are woken for every blip learn to ignore the alarm.',
  place: '/operations',
} satisfies Rule
