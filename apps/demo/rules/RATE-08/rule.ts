import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-08',
  kind: 'run',
  title: 'Batch small calls',
  statement:
    'Small operations that arise together are sent as one request, and so are several changes to a filter.',
  reason: "Each request has a fixed cost, and takes one of the browser's six connections.",
  place: '/cart',
} satisfies Rule
