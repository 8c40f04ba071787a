import type { Rule } from '../rule.ts'

export default {
  id: 'RES-13',
  kind: 'run',
  title: 'The newest request wins',
  statement:
    'An answer is dropped if a newer request has been made since, whichever comes back first.',
  reason:
    'Otherwise a slow answer for the old filter replaces the right one, and the page contradicts its own controls.',
  place: '/',
} satisfies Rule
