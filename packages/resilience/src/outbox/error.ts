/** The outbox refused an operation, and changed nothing. */
export class OutboxError extends Error {
  override readonly name = 'OutboxError'
  declare readonly code: 'FULL' | 'NO_OWNER' | 'UNREADABLE' | 'STORAGE' | 'TOO_DEEP'

  constructor(code: OutboxError['code'], message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** For a record that is not of the `expected` version, or not whole. */
export function unreadable(record: unknown, expected: number): OutboxError {
  const { version } = Object(record) as { version?: unknown }
  const isNewer = typeof version === 'number' && version > expected
  const fault = isNewer ? `has the newer format ${version}` : 'is damaged'
  return new OutboxError('UNREADABLE', `The stored outbox ${fault}, and was left as it is`)
}

export function explainStorageFailure(cause: unknown): never {
  if (cause instanceof OutboxError) throw cause
  const code = (Object(cause) as Error).name === 'QuotaExceededError' ? 'FULL' : 'STORAGE'
  const fault = code === 'FULL' ? 'is full' : `failed (${String((Object(cause) as Error).name)})`
  throw new OutboxError(code, `The outbox's storage ${fault}`, { cause })
}
