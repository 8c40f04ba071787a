import type { Rule } from '../rule.ts'

export default {
  id: 'API-06',
  kind: 'run',
  title: 'JSON in both directions',
  statement:
    'Callers hand over plain data and get plain data back. The client does the encoding, the parsing and the content type.',
  reason: 'Encoding by hand forgets the header in one place and parses twice in another.',
  place: '/checkout',
} satisfies Rule
