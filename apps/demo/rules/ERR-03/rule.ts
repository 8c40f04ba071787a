import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-03',
  kind: 'run',
  title: 'Problem details, read once',
  statement:
    'A single parser reads the type, title, status, detail and instance of an RFC 9457 problem. What concerns a field goes to the form, and the rest to the notifications.',
  reason: 'When each page parses errors for itself, each one drops a different part.',
  place: '/checkout',
} satisfies Rule
