import type { Rule } from '../rule.ts'

export default {
  id: 'RATE-07',
  kind: 'run',
  title: 'Debounce and throttle',
  statement:
    'A search waits for a pause in typing and for enough letters, and cancels the request before it. Input that never pauses, such as a slider, is sent at a fixed pace.',
  reason: 'A request for each keystroke is mostly answers that nobody will read.',
  place: '/',
} satisfies Rule
