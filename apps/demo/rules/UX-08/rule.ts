import type { Rule } from '../rule.ts'

export default {
  id: 'UX-08',
  kind: 'run',
  title: 'Imperfect data',
  statement:
    'Small gaps in a record are filled with defaults and flagged. A broken record is left out of its list, as is a product with no price. An empty list is a normal result, and what the user typed is always kept.',
  reason: 'Real data is never all clean, and one bad row should cost one row.',
  place: '/',
} satisfies Rule
