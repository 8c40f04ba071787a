import type { Rule } from '../rule.ts'

export default {
  id: 'RES-12',
  kind: 'run',
  title: 'One intent, one key',
  statement:
    'What the user means to do gets one idempotency key, or a stable id to upsert on. Doing it again returns the first result.',
  reason:
    'People press the button again when nothing seems to happen. That must not make a second order.',
  place: '/checkout',
} satisfies Rule
