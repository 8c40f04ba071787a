import type { Rule } from '../rule.ts'

export default {
  id: 'RES-01',
  kind: 'run',
  title: 'Every call has a budget',
  statement:
    'No call may take for ever. One that a user is waiting for gets little time, and background work gets more.',
  reason:
    'A request that hangs holds a connection and a spinner, and never reaches the code that could offer something else.',
  place: '/products/storm-jacket',
} satisfies Rule
