import type { Rule } from '../rule.ts'

export default {
  id: 'SEC-02',
  kind: 'run',
  title: 'Writes prove their origin',
  statement:
    'A write that is authorised by a cookie must bring a CSRF token and come from our origin. CORS admits no other origin, and permission is checked at every write.',
  reason: 'Browsers attach cookies to requests that other sites start, too.',
  place: '/privacy',
} satisfies Rule
