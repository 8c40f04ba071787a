import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-06',
  kind: 'lint',
  title: 'Unique store ids',
  statement: 'No two stores in an app have the same id.',
  reason:
    'Pinia keeps state by id, so a copied file that keeps its id silently becomes the other store.',
  place: '/cart',
} satisfies Rule
