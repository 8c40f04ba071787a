import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-06',
  kind: 'run',
  title: 'Time each incident',
  statement:
    'For every incident, the record shows how long it took to notice, to respond and to recover.',
  reason:
    'The three have different remedies, and you cannot tell which to work on without measuring them.',
  place: '/operations',
} satisfies Rule
