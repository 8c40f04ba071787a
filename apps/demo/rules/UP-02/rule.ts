import type { Rule } from '../rule.ts'

export default {
  id: 'UP-02',
  kind: 'run',
  title: 'Honest progress',
  statement:
    'The bar is fed by `onUploadProgress` with a whole percentage from 0 to 100. When the total is unknown, it does not invent one.',
  reason: 'People cancel an upload that shows no movement, or shows "NaN%".',
  place: '/files',
} satisfies Rule
