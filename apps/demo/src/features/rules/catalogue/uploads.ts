import type { RuleGroup } from './types.ts'

export default {
  title: 'Uploads',
  rules: [
    {
      id: 'UP-01',
      kind: 'run',
      title: 'One multipart request',
      statement:
        'Files and their fields go together in one `FormData`, as `multipart/form-data`. With several files, the same key is repeated.',
      reason:
        'The server gets all or nothing, in a form that every framework reads, without the extra third that base64 adds.',
    },
    {
      id: 'UP-02',
      kind: 'run',
      title: 'Honest progress',
      statement:
        'The bar is fed by `onUploadProgress` with a whole percentage from 0 to 100. When the total is unknown, it does not invent one.',
      reason: 'People cancel an upload that shows no movement, or shows "NaN%".',
    },
    {
      id: 'UP-03',
      kind: 'run',
      title: 'A proper drop zone',
      statement:
        'The zone stops the browser from opening a dropped file, shows when something is dragged over it, and comes with an ordinary file input.',
      reason: "The browser's default replaces your page with the file, and not everyone can drag.",
    },
    {
      id: 'UP-04',
      kind: 'run',
      title: 'Check before sending',
      statement:
        "A file's extension and MIME type must be on an allowlist, and its size within the limit, which is 50 MB unless you set another.",
      reason: 'It is unkind to refuse a file only after minutes of uploading.',
    },
    {
      id: 'UP-05',
      kind: 'run',
      title: 'The server checks too',
      statement: 'The server applies the very same allowlist to whatever arrives.',
      reason: 'The check in the browser is a courtesy, which any other client can skip.',
    },
  ],
} satisfies RuleGroup
