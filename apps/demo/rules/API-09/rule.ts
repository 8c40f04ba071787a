import type { Rule } from '../rule.ts'

export default {
  id: 'API-09',
  kind: 'run',
  title: 'Wrap fetch, never patch it',
  statement:
    'Extra behaviour goes into a new function around `fetch`. The global stays as it is, and a response that was inspected can still be read by its caller.',
  reason:
    "A patched global also sends your token with other people's requests, and a body can be read only once.",
  place: '/products/storm-jacket',
} satisfies Rule
