import type { Rule } from '../rule.ts'

export default {
  id: 'RES-09',
  kind: 'run',
  title: 'Once by itself, then ask',
  statement:
    'While a user waits, the app tries once more and shows that it does. After that it offers a Retry button with a growing backoff, if repeating is safe, and says that it is. If not, it offers a status check, or support with a reference.',
  reason:
    'Long silent retries look like a frozen page, and a Retry button on a payment can charge twice.',
  place: '/products/storm-jacket',
} satisfies Rule
