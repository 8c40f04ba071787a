import type { Rule } from '../rule.ts'

export default {
  id: 'STORE-02',
  kind: 'run',
  title: 'State in the right place',
  statement:
    'A store holds what several pages share, a ref what one component needs, a composable what came from the server, and the URL the filters, sort order and page. When unsure, begin with a ref.',
  reason:
    'Each place gives state a different lifetime. In the wrong one it is lost too soon or lingers too long.',
  place: '/',
} satisfies Rule
