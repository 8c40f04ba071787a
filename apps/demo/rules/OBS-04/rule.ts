import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-04',
  kind: 'run',
  title: 'Metrics and traces',
  statement:
    "The app measures traffic, errors, p50, p95 and p99, retries, cache hits, fallbacks, throttling, queue depth, calls per action and completed journeys, and keeps third parties separate. A trace splits a call's time into its parts.",
  reason: 'An average hides the slow calls, and a successful retry hides a failing dependency.',
  place: '/operations',
} satisfies Rule
