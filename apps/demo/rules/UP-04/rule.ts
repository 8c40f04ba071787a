import type { Rule } from '../rule.ts'

export default {
  id: 'UP-04',
  kind: 'run',
  title: 'Check before sending',
  statement:
    "A file's extension and MIME type must be on an allowlist, and its size within the limit, which is 50 MB unless you set another.",
  reason: 'It is unkind to refuse a file only after minutes of uploading.',
  place: '/files',
} satisfies Rule
