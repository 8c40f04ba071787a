import type { Rule } from '../rule.ts'

export default {
  id: 'API-03',
  kind: 'run',
  title: 'Check data at the boundary',
  statement:
    "A schema gives each answer its type, verifies it and turns it into the app's own objects before any other code sees it.",
  reason:
    'A type annotation is only a hope. Unchecked data fails later, far from its cause, as `undefined` on a page.',
  place: '/',
} satisfies Rule
