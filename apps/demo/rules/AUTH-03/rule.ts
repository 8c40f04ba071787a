import type { Rule } from '../rule.ts'

export default {
  id: 'AUTH-03',
  kind: 'run',
  title: 'No refresh loops',
  statement:
    'A call that gets 401 again after its replay fails. A 401 from the refresh itself starts no further refresh.',
  reason:
    'Without both stops, one misconfigured route makes every open tab hammer the sign-in service.',
  place: '/orders',
} satisfies Rule
