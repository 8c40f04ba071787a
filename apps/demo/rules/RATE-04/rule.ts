import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-04',
  kind: 'run',
  title: 'Limits follow health',
  statement:
    'The worse the service is doing, the less it admits. Sign-in, orders and payments are exempt from that cut.',
  reason:
    'A limit that suits a healthy system finishes off a sick one, and browsing should give way before buying does.',
  place: '/operations/protection',
} satisfies Rule
