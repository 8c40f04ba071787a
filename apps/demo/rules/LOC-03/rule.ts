import type { Rule } from '../rule.ts'

export default {
  id: 'LOC-03',
  kind: 'lint',
  title: 'No formatting by hand',
  statement:
    'Dates and phrases such as "5 minutes ago" are not pieced together from parts, and `toLocaleString` is not used for numbers.',
  reason:
    "The first is right in one language at most. The second follows the browser's language instead of the app's.",
  place: '/orders',
} satisfies Rule
