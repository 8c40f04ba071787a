import type { Rule } from '../rule.ts'

export default {
  id: 'UP-01',
  kind: 'run',
  title: 'One multipart request',
  statement:
    'Files and their fields go together in one `FormData`, as `multipart/form-data`. With several files, the same key is repeated.',
  reason:
    'The server gets all or nothing, in a form that every framework reads, without the extra third that base64 adds.',
  place: '/files',
} satisfies Rule
