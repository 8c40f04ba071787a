import type { Rule } from '../rule.ts'

export default {
  id: 'UX-01',
  kind: 'run',
  title: 'Features have tiers',
  statement:
    'Each part of a page is essential, important or optional, and fails within its own box. The page and the checkout go on.',
  reason: 'Nobody should be unable to pay because the recommendations are down.',
  place: '/products/storm-jacket',
} satisfies Rule
