import type { Rule } from '../rule.ts'

export default {
  id: 'AUTH-04',
  kind: 'run',
  title: 'A refusal ends the session',
  statement:
    "When the server refuses the refresh, all waiting calls reject, the user's state is cleared and the app goes to sign-in.",
  reason:
    "Otherwise spinners turn for ever, and the next person at the computer sees the last one's data.",
  place: '/orders',
} satisfies Rule
