import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-01',
  kind: 'run',
  title: 'Slow down when told',
  statement:
    'A 429 is a request to wait, and so is a 403 or 503 that carries throttling headers. `Retry-After` or the rate-limit headers say for how long.',
  reason: 'Coming back early is refused again, and many services lengthen the penalty for it.',
  place: '/operations/protection',
} satisfies Rule
