import type { Rule } from '../rule.ts'

export default {
  id: 'CACHE-03',
  kind: 'run',
  title: 'Conditional requests',
  statement:
    'A repeated read sends the ETag that it has, and gets an empty 304 if nothing has changed.',
  reason: 'The data is known to be current, for the price of a few headers.',
  place: '/',
} satisfies Rule
