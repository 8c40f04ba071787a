import type { Rule } from '../rule.ts'

export default {
  id: 'ERR-06',
  kind: 'run',
  title: 'No failure behind a 200',
  statement:
    'Our server reports failure with a status. Where an old one answers 200 with `{ "error": true }`, one interceptor makes a real error of it.',
  reason:
    'Retries, caches and monitoring all trust the status, and so does every caller who forgets to look inside.',
  place: '/checkout',
} satisfies Rule
