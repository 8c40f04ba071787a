import type { Rule } from '../rule.ts'

export default {
  id: 'INT-06',
  kind: 'run',
  title: 'One id for one action',
  statement:
    "Every attempt and every call of a user's action carries the same correlation id. The server logs it, and the user is given it as a reference. Request interceptors can also add a timestamp and tidy the outgoing data.",
  reason: 'One search then finds all its events, in the browser and on the server.',
  place: '/operations/logs',
} satisfies Rule
