import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-08',
  kind: 'run',
  title: 'Careful webhooks',
  statement:
    "A delivery's signature is checked, a repeat is ignored, events are handled in order, and one that fails or has a new shape is set aside and flagged. Each stage is logged by event id and digest, without the body.",
  reason: 'Providers send late, twice and out of order, to an address that anybody can post to.',
  place: '/operations/queues',
} satisfies Rule
