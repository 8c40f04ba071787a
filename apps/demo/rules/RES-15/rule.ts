import type { Rule } from '../rule.ts'

export default {
  id: 'RES-15',
  kind: 'run',
  title: 'A second provider',
  statement:
    'For a service that the business cannot do without, there is another provider or another way in.',
  reason: 'Retries and breakers make an outage bearable. Only an alternative makes it invisible.',
  place: '/checkout',
} satisfies Rule
