import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-08',
  kind: 'run',
  title: 'Global handlers do not swallow',
  statement:
    'A shared handler is called once for a failed call, however many attempts it took. The caller still gets the rejection.',
  reason:
    'Three toasts for one failure are noise, and a swallowed error lets the caller carry on with nothing.',
  place: '/orders',
} satisfies Rule
