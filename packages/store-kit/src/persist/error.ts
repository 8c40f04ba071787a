import { notify } from '../page.ts'

const reasons = {
  'read-failed': 'its storage could not be read',
  'write-failed': 'its storage could not be written, and may be full or blocked',
  corrupt: 'the stored copy is corrupt',
  invalid: 'the stored copy does not fit the schema or the state',
  'migration-failed': 'the stored copy is older, and migrate is missing or failed',
  'newer-version': 'the stored copy is from a newer version, so changes are not saved',
  'copy-lost': 'a stored copy that could not be restored was deleted, to make room for new changes',
  unserializable:
    'its state holds a value that cannot be stored, such as a function or a class instance',
}

export type PersistErrorCode = keyof typeof reasons

/** What `onError` receives. Its message never quotes stored data. */
export class PersistError extends Error {
  override name = 'PersistError'
  readonly code: PersistErrorCode
  readonly storeId: string

  constructor(code: PersistErrorCode, storeId: string, cause?: unknown) {
    super(`Store "${storeId}": ${reasons[code]}.`, cause === undefined ? undefined : { cause })
    this.code = code
    this.storeId = storeId
  }
}

export type Fail = (code: PersistErrorCode, cause?: unknown) => void

export function failureReporter(
  id: string,
  onError: (error: PersistError) => void = console.warn,
): Fail {
  return (code, cause) => notify(onError, new PersistError(code, id, cause))
}
