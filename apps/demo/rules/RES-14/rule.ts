import type { Rule } from '../rule.ts'

export default {
  id: 'RES-14',
  kind: 'run',
  title: 'An outbox for accepted work',
  statement:
    'Work is saved before the user is told that it was accepted, and sent when the service is back. An item that keeps failing is set aside as a dead letter, to be replayed.',
  reason:
    '"Sent" is a promise that has to survive an outage and a reload, and one bad item must not block the rest.',
  place: '/support',
} satisfies Rule
