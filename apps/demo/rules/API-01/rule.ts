import type { Rule } from '../rule.ts'

export default {
  id: 'API-01',
  kind: 'run',
  title: 'One configured client',
  statement:
    'The base URL, the JSON headers and a timeout of 10 seconds are set once, on a client that every call shares. Nothing is sent through the global axios object.',
  reason:
    'Settings that are repeated at each call drift apart, and the global object has no timeout and is open to any library on the page.',
  place: '/orders',
} satisfies Rule
