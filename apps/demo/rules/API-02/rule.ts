import type { Rule } from '../rule.ts'

export default {
  id: 'API-02',
  kind: 'lint',
  title: 'No requests from components',
  statement:
    'A component asks the API layer for data. It never calls `fetch`, XHR or axios itself.',
  reason:
    'A call that bypasses the layer has no token, no timeout and no common error type, and nobody notices until it fails.',
  place: '/',
} satisfies Rule
