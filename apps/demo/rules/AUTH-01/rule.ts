import type { Rule } from '../rule.ts'

export default {
  id: 'AUTH-01',
  kind: 'run',
  title: 'Refresh and replay',
  statement:
    'When a token has expired, the client gets a new one and repeats the call. The caller sees only the success.',
  reason: 'Tokens can be short-lived only if their expiry costs the user nothing.',
  place: '/orders',
} satisfies Rule
