import { explainStorageFailure } from '../error.ts'
import type { OutboxStorage } from '../types.ts'
import type { ItemStore } from './item-store.ts'
import { recordPerItem } from './record-per-item.ts'
import { singleRecord } from './single-record.ts'
import { transactionsOf } from './transactions.ts'

export interface OwnerStore<T> extends ItemStore<T> {
  /** Whether `exclusive` really locks. Otherwise the lease has to. */
  hasLock: boolean
  exclusive<Result>(work: () => Promise<Result>): Promise<Result | undefined>
}

/** One owner's items, in the best format that the storage allows. It fails with `OutboxError`. */
export function openStore<T>(storage: OutboxStorage, name: string, owner: string): OwnerStore<T> {
  const id = JSON.stringify([name, owner])
  const transact = transactionsOf(storage)
  const items = transact ? recordPerItem<T>(transact, id) : singleRecord<T>(storage, id)
  return {
    list: (list) => items.list(list).catch(explainStorageFailure),
    change: (key, edit) => items.change(key, edit).catch(explainStorageFailure),
    clear: () => items.clear().catch(explainStorageFailure),
    hasLock: !!storage.tryLock,
    exclusive: (work) => (storage.tryLock ? storage.tryLock(id, work) : work()),
  }
}
