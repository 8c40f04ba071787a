import type { OutboxStorage } from '../types.ts'
import { storageOver, type Transaction } from './transactions.ts'

const storeName = 'records'

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** The version stays 1, since a higher one would lock out a tab of an older release. */
function connect(database: string): Promise<IDBDatabase> {
  const request = indexedDB.open(database, 1)
  request.onupgradeneeded = () => request.result.createObjectStore(storeName)
  return resultOf(request)
}

function recordsIn(store: IDBObjectStore): Transaction {
  // An array sorts after every number and text.
  const rangeOf = (group: string): IDBKeyRange => IDBKeyRange.bound([group], [group, []])
  return {
    get: (address) => resultOf<unknown>(store.get(address)),
    set(address, record) {
      if (record === undefined) store.delete(address)
      else store.put(record, address)
    },
    list: (group, limit) => resultOf<unknown[]>(store.getAll(rangeOf(group), limit)),
    clear: (group) => void store.delete(rangeOf(group)),
  }
}

function inTransaction<Result>(
  transaction: IDBTransaction,
  work: (records: Transaction) => Promise<Result>,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const result = work(recordsIn(transaction.objectStore(storeName)))
    transaction.oncomplete = () => resolve(result)
    transaction.onabort = () => reject(transaction.error)
    result
      .catch((error: unknown) => {
        // A write that fails aborts the reads after it, whose error then hides the cause.
        reject(transaction.error ?? error)
        transaction.abort()
      })
      // It has ended already.
      .catch(() => undefined)
  })
}

/** Survives a reload, and is shared by the tabs of one origin. */
export function indexedDbStorage(database = 'seawall-outbox'): OutboxStorage {
  // A connection for each operation: one that is kept open can be closed by the browser unnoticed.
  const storage = storageOver(async (mode, work) => {
    const connection = await connect(database)
    try {
      const transaction = connection.transaction(storeName, mode, { durability: 'strict' })
      return await inTransaction(transaction, work)
    } finally {
      connection.close()
    }
  })

  const locks = globalThis.navigator?.locks as LockManager | undefined
  return {
    ...storage,
    tryLock:
      locks &&
      (async (name, work) =>
        locks.request(`${database}:${name}`, { ifAvailable: true }, (lock) =>
          lock ? work() : undefined,
        )),
  }
}
