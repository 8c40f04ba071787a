import type { Rule } from '../rule.ts'

export default {
  id: 'API-05',
  kind: 'run',
  title: 'Lists have limits',
  statement:
    'A list takes a page, filters and a sort order, and has a default for each. Asking for more than the largest page is refused with 400.',
  reason:
    'An unbounded list is quick on the first day and takes the server down in the second year. A silent cap would hide missing rows.',
  place: '/',
} satisfies Rule
