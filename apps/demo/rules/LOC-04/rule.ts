import type { Rule } from '../rule.ts'

export default {
  id: 'LOC-04',
  kind: 'run',
  title: 'Relative time',
  statement:
    "`useTimeAgo` words the distance to a date, through `Intl.RelativeTimeFormat` with `numeric: 'auto'`.",
  reason:
    "The browser already knows each language's plurals and its word for yesterday, and the label keeps itself current.",
  place: '/products/storm-jacket',
} satisfies Rule
