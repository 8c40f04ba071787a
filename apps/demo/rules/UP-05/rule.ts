import type { Rule } from '../rule.ts'

export default {
  id: 'UP-05',
  kind: 'run',
  title: 'The server checks too',
  statement: 'The server applies the very same allowlist to whatever arrives.',
  reason: 'The check in the browser is a courtesy, which any other client can skip.',
  place: '/files',
} satisfies Rule
