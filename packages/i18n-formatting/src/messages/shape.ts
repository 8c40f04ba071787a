export const errorKinds = [
  'network',
  'timeout',
  'aborted',
  'setup',
  'validation',
  'unauthorized',
  'forbidden',
  'not-found',
  'conflict',
  'rate-limited',
  'client',
  'server',
  'invalid-response',
  'unavailable',
] as const

type UploadCode =
  | 'EXTENSION_MISSING'
  | 'EXTENSION_NOT_ALLOWED'
  | 'TYPE_NOT_ALLOWED'
  | 'FILE_EMPTY'
  | 'FILE_TOO_LARGE'
  | 'TOO_MANY_FILES'
  | 'TOTAL_TOO_LARGE'
  | 'CONTENT_MISMATCH'
  | 'FILE_UNREADABLE'
  | 'DUPLICATE_FILE'

/** One language's vue-i18n messages. Type a translation of your own with it. */
export type Messages = {
  seawall: {
    errors: Record<(typeof errorKinds)[number] | 'outcome-unknown' | 'unexpected', string>
    uploads: Record<UploadCode, string>
    /** Follows `CONTENT_MISMATCH` when the file's real format is known. */
    detected?: string
  }
}
