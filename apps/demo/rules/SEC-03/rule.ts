import type { Rule } from '../rule.ts'

export default {
  id: 'SEC-03',
  kind: 'run',
  title: 'Security headers',
  statement:
    'Every answer has a Content-Security-Policy, forbids type sniffing and forbids framing.',
  reason: 'They limit the damage on the day that another defence has a hole.',
  place: '/',
} satisfies Rule
