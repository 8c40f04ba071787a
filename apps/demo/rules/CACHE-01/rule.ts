import type { Rule } from '../rule.ts'

export default {
  id: 'CACHE-01',
  kind: 'run',
  title: 'Cache, and invalidate on write',
  statement:
    'Data that seldom changes is kept for a stated time. A write removes the entries that it has made untrue.',
  reason: 'The fastest request is the one not made, but users must see their own changes at once.',
  place: '/operations/protection',
} satisfies Rule
