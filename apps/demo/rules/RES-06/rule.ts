import type { Rule } from '../rule.ts'

export default {
  id: 'RES-06',
  kind: 'run',
  title: 'Exponential backoff',
  statement:
    'The first wait is the base, and each further one doubles until it reaches the cap: min(cap, base × 2^attempt).',
  reason: 'A blip is over quickly, and a real outage gets more room the longer it lasts.',
  place: '/products/storm-jacket',
} satisfies Rule
