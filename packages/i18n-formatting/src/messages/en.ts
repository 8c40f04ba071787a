import type { Messages } from './shape.ts'

const messages: Messages = {
  seawall: {
    errors: {
      network: 'We could not reach the server. Check your connection and try again.',
      timeout: 'The server took too long to answer. Please try again.',
      aborted: 'The request was cancelled.',
      setup:
        'The app could not prepare this request. Reload the page, and contact support if it happens again.',
      validation: 'Some details were not accepted. Check them and try again.',
      unauthorized: 'Please sign in to continue.',
      forbidden: 'Your account does not have permission to do this.',
      'not-found': 'We could not find this. It may have been moved or removed.',
      conflict: 'This conflicts with a recent change. Reload to see the latest version.',
      'rate-limited': 'There have been too many requests. Wait a moment and try again.',
      client: 'The server could not accept this request. Contact support if it happens again.',
      server: 'There is a problem on our side. Please try again in a moment.',
      'invalid-response':
        'We received an answer that we could not read. If your network has a sign-in page, complete it and try again.',
      unavailable: 'This service is unavailable for now. Please try again shortly.',
      'outcome-unknown':
        'We could not confirm whether this went through. Check its status before you try again.',
      unexpected: 'Something unexpected happened. Reload the page and try again.',
    },
    uploads: {
      EXTENSION_MISSING: '“{name}” has no file extension. Allowed types: {allowed}.',
      EXTENSION_NOT_ALLOWED:
        '“{name}” is a .{extension} file, which is not allowed. Allowed types: {allowed}.',
      TYPE_NOT_ALLOWED: '“{name}” is of a type that is not allowed. Choose another file.',
      FILE_EMPTY: '“{name}” is empty. Choose another file.',
      FILE_TOO_LARGE: '“{name}” is larger than the limit of {maxSize}.',
      TOO_MANY_FILES: '“{name}” was not added. The number of files is limited to {maxFiles}.',
      TOTAL_TOO_LARGE: '“{name}” was not added. All files together are limited to {maxTotalSize}.',
      CONTENT_MISMATCH:
        '“{name}” does not seem to be a .{extension} file. Save it in that format and try again.',
      FILE_UNREADABLE:
        '“{name}” could not be read. It may have been moved or changed, so choose it again.',
      DUPLICATE_FILE: '“{name}” has already been added.',
    },
    detected: 'It is really a .{detected} file.',
  },
}

export default messages
