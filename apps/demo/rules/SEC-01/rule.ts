import type { Rule } from '../rule.ts'

export default {
  id: 'SEC-01',
  kind: 'run',
  title: 'Text stays text',
  statement:
    'Whatever comes from outside is shown as text. Where it has to be HTML, a sanitiser keeps only what is on an allowlist.',
  reason: 'One review with a script in it would run as every customer who reads it.',
  place: '/products/storm-jacket',
} satisfies Rule
