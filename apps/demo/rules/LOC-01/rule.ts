import type { Rule } from '../rule.ts'

export default {
  id: 'LOC-01',
  kind: 'run',
  title: 'Named date formats',
  statement:
    'Each locale has the formats `short`, `long` and `full`, and every date is printed with `$d`. Korean gives `2026. 03. 01.` and `2026년 3월 1일 일요일` for 1 March 2026.',
  reason: '03/01 is March to one reader and January to another. A name lets each locale decide.',
  place: '/orders',
} satisfies Rule
