import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-01',
  kind: 'run',
  title: 'One shape for every failure',
  statement:
    "A failure always has a `status`, a `code` and a `message`, which is the server's when it gave one. Without an answer the status is 0, the message points to the connection, and the code is `NETWORK_ERROR` or `TIMEOUT`. An answer that names no code gets `UNKNOWN_ERROR`.",
  reason:
    'Code that handles errors is the least tested in an app, so it should have only one case to get right.',
  place: '/orders',
} satisfies Rule
