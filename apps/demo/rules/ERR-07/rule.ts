import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-07',
  kind: 'run',
  title: 'A reference, not a stack',
  statement:
    'After a server error the user sees an id to quote. SQL, stack traces and the names of upstream services stay in the log.',
  reason: 'Internals help an attacker and nobody else. The id lets support find them in seconds.',
  place: '/orders',
} satisfies Rule
