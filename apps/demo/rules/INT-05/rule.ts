import type { Rule } from '../rule.ts'

export default {
  id: 'INT-05',
  kind: 'lint',
  title: 'One file each, one list',
  statement:
    'An interceptor is defined in a file of its own in `src/api/interceptors/`, and `src/api/client.ts` is the only place that registers it.',
  reason:
    'Their order decides their behaviour, and can be reviewed only where it stands in one list.',
  place: '/',
} satisfies Rule
