import type { Rule } from '../rule.ts'

export default {
  id: 'API-04',
  kind: 'run',
  title: 'URLs name resources',
  statement:
    'Paths are plural nouns, nested by ownership, and every value that goes into one is encoded.',
  reason: 'A slash or question mark in a pasted-in value changes which resource is asked for.',
  place: '/orders',
} satisfies Rule
