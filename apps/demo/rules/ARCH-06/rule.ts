import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-06',
  kind: 'guide',
  title: 'Automate the routine',
  statement: 'Machines format, lint, type-check, test, weigh and release the code.',
  reason: 'A check that depends on somebody remembering it is skipped on the day that it matters.',
  place: '/',
} satisfies Rule
