import type { Rule } from '../rule.ts'

export default {
  id: 'UX-12',
  kind: 'run',
  title: 'Usable without JavaScript',
  statement: 'With no script running, a visitor can still see the products and send a message.',
  reason:
    'Scripts get blocked, fail to download and break, and that is when someone needs to reach you.',
  place: '/support',
} satisfies Rule
