import type { Rule } from '../rule.ts'

export default {
  id: 'RES-03',
  kind: 'run',
  title: 'The deadline travels',
  statement:
    'A request tells the server how long its caller will still wait, and the server gives up at that moment.',
  reason:
    'Work for a caller who has left takes capacity from those still waiting, just when it is scarce.',
  place: '/products/storm-jacket',
} satisfies Rule
