import type { Rule } from '../rule.ts'

export default {
  id: 'RES-02',
  kind: 'run',
  title: 'A limit for the first byte',
  statement:
    'Getting through to the server has a shorter limit than the whole call. As browsers do not expose connection time, the wait for the first byte is measured instead.',
  reason: 'A large download needs a long timeout, but a dead server should not get to use it up.',
  place: '/products/storm-jacket',
} satisfies Rule
