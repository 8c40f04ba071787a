import type { RuleGroup } from './types.ts'

export default {
  title: 'Locale',
  rules: [
    {
      id: 'LOC-01',
      kind: 'run',
      title: 'Named date formats',
      statement:
        'Each locale has the formats `short`, `long` and `full`, and every date is printed with `$d`. Korean gives `2026. 03. 01.` and `2026년 3월 1일 일요일` for 1 March 2026.',
      reason:
        '03/01 is March to one reader and January to another. A name lets each locale decide.',
    },
    {
      id: 'LOC-02',
      kind: 'run',
      title: 'Named number formats',
      statement:
        'Each locale has `currency`, with its own currency code, `decimal` and `percent`, and every number is printed with `$n`. Korean gives `₩1,234,567` and `85.6%`.',
      reason:
        'Separators, digits, symbols and their positions all vary, and a misread amount is expensive.',
    },
    {
      id: 'LOC-03',
      kind: 'lint',
      title: 'No formatting by hand',
      statement:
        'Dates and phrases such as "5 minutes ago" are not pieced together from parts, and `toLocaleString` is not used for numbers.',
      reason:
        "The first is right in one language at most. The second follows the browser's language instead of the app's.",
    },
    {
      id: 'LOC-04',
      kind: 'run',
      title: 'Relative time',
      statement:
        "`useTimeAgo` words the distance to a date, through `Intl.RelativeTimeFormat` with `numeric: 'auto'`.",
      reason:
        "The browser already knows each language's plurals and its word for yesterday, and the label keeps itself current.",
    },
    {
      id: 'LOC-05',
      kind: 'run',
      title: 'Sort with a collator',
      statement:
        'Names are ordered by `Intl.Collator`. Where Intl can do a job it is used, with no polyfill and no code of our own.',
      reason: 'The default sort compares code points, which puts Ä after Z and 10 before 2.',
    },
  ],
} satisfies RuleGroup
