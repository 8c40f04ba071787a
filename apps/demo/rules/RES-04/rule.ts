import type { Rule } from '../rule.ts'

export default {
  id: 'RES-04',
  kind: 'run',
  title: 'Retry only what can pass',
  statement:
    'Another attempt follows a lost connection, a timeout, a 408, throttling, a server error, or a keyed write that has not finished. Any other failure is final.',
  reason: 'Repeating a request that is wrong only delays the error and adds load.',
  place: '/products/storm-jacket',
} satisfies Rule
