import type { Rule } from '../rule.ts'

export default {
  id: 'ARCH-02',
  kind: 'lint',
  title: 'Group by feature',
  statement:
    "A feature's code lives in one folder and exports little. Other features use only those exports, and imports never form a circle.",
  reason: 'A feature can then be changed or deleted without reading the rest of the app.',
  place: '/',
} satisfies Rule
