import type { Rule } from '../rule.ts'

export default {
  id: 'OBS-07',
  kind: 'run',
  title: 'A status page',
  statement: 'A public page names the parts of the service that are in trouble.',
  reason: 'Users who can see that you know will wait instead of writing to support.',
  place: '/status',
} satisfies Rule
