import type { OutboxItem, OutboxStorage } from './types.ts'

/** The outbox refused an operation, and changed nothing. */
export class OutboxError extends Error {
  override readonly name = 'OutboxError'
  declare readonly code: 'FULL' | 'NO_OWNER' | 'UNREADABLE' | 'STORAGE'

  constructor(code: OutboxError['code'], message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** The stored format, as docs/outbox.md states it. A change needs a new version and a migration. */
export interface OutboxRecord<T> {
  version: 1
  items: OutboxItem<T>[]
  lease?: { holder: string; until: number }
}

function parse<T>(stored: unknown): OutboxRecord<T> {
  if (stored === undefined) return { version: 1, items: [] }
  const { version, items } = Object(stored) as Partial<OutboxRecord<T>>
  if (
    version === 1 &&
    Array.isArray(items) &&
    items.every((item) => typeof item?.key === 'string')
  ) {
    return stored as OutboxRecord<T>
  }
  const fault = Number(version) > 1 ? `has the newer format ${String(version)}` : 'is damaged'
  throw new OutboxError('UNREADABLE', `The stored outbox ${fault}, and was left as it is`)
}

function explain(cause: unknown): never {
  if (cause instanceof OutboxError) throw cause
  const code = (Object(cause) as Error).name === 'QuotaExceededError' ? 'FULL' : 'STORAGE'
  const fault = code === 'FULL' ? 'is full' : `failed (${String((Object(cause) as Error).name)})`
  throw new OutboxError(code, `The outbox's storage ${fault}`, { cause })
}

/** One owner's record. */
export interface RecordStore<T> {
  read(): Promise<OutboxRecord<T>>
  /** `edit` changes the record in place, atomically. */
  change<Result>(edit: (record: OutboxRecord<T>) => Result): Promise<Result>
  /** Whether `exclusive` really locks. Otherwise the lease has to. */
  hasLock: boolean
  exclusive<Result>(work: () => Promise<Result>): Promise<Result | undefined>
}

export function openRecordStore<T>(
  storage: OutboxStorage,
  name: string,
  owner: string,
): RecordStore<T> {
  const id = JSON.stringify([name, owner])
  return {
    read: () => storage.read(id).then(parse<T>, explain),
    async change<Result>(edit: (record: OutboxRecord<T>) => Result) {
      let result: Result | undefined
      await storage
        .update(id, (stored) => {
          const record = parse<T>(stored)
          result = edit(record)
          return record.items.length ? record : undefined
        })
        .catch(explain)
      return result as Result
    },
    hasLock: !!storage.tryLock,
    exclusive: (work) => (storage.tryLock ? storage.tryLock(id, work) : work()),
  }
}
