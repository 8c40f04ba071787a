import type { Rule } from '../rule.ts'

export default {
  id: 'UX-07',
  kind: 'run',
  title: 'Order first, then payment',
  statement:
    'Placing an order and paying for it are two steps. If the provider cannot be reached, the page stops and says that nothing was charged. A slow confirmation is shown as pending. When the result is unknown the user can check it, and the page does so itself on focus or reload.',
  reason:
    'With money, "we do not know yet" is a real state, and a guess in either direction does harm.',
  place: '/checkout',
} satisfies Rule
