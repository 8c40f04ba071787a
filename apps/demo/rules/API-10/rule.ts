import type { Rule } from '../rule.ts'

export default {
  id: 'API-10',
  kind: 'run',
  title: 'The transport does not matter',
  statement:
    'On axios or on fetch, the client sends the same bytes, parses alike, rejects alike and runs the same interceptors.',
  reason:
    'The two differ by nature: fetch does not even reject a 500. With the differences hidden, changing transport is one line.',
  place: '/orders',
} satisfies Rule
