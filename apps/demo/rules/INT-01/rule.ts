import type { Rule } from '../rule.ts'

export default {
  id: 'INT-01',
  kind: 'run',
  title: 'The token is read for each call',
  statement: 'An interceptor adds the bearer token, and looks it up when the call is made.',
  reason:
    'A token that was copied into the client at start-up is wrong after the first refresh or change of account.',
  place: '/orders',
} satisfies Rule
