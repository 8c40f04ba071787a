import type { Rule } from '../rule.ts'

export default {
  id: 'RES-18',
  kind: 'run',
  title: 'Read-only mode',
  statement:
    'When the shop is overloaded or has stopped answering, or sign-in is down, it shows what it has cached, takes no changes and tells the user so.',
  reason: 'Most visitors only want to look, and that needs very little to be working.',
  place: '/cart',
} satisfies Rule
