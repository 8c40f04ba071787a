import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-02',
  kind: 'run',
  title: 'Four kinds of limiter',
  statement:
    'Given the same limit and the same burst, a fixed window, a sliding window, a leaky bucket and a token bucket let different calls through, at different times.',
  reason: 'The number alone does not say what a service will have to bear. The model does.',
  place: '/operations/protection',
} satisfies Rule
