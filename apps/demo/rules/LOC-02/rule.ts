import type { Rule } from '../rule.ts'

export default {
  id: 'LOC-02',
  kind: 'run',
  title: 'Named number formats',
  statement:
    'Each locale has `currency`, with its own currency code, `decimal` and `percent`, and every number is printed with `$n`. Korean gives `₩1,234,567` and `85.6%`.',
  reason:
    'Separators, digits, symbols and their positions all vary, and a misread amount is expensive.',
  place: '/cart',
} satisfies Rule
