import type { OutboxStorage } from './types.ts'

const storeName = 'records'

function connect(database: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(database, 1)
    request.onupgradeneeded = () => request.result.createObjectStore(storeName)
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** Survives a reload, and is shared by the tabs of one origin. */
export function indexedDbStorage(database = 'seawall-outbox'): OutboxStorage {
  // A connection for each operation: one that is kept open can be closed by the browser unnoticed.
  async function transact(name: string, change?: (record: unknown) => unknown): Promise<unknown> {
    const connection = await connect(database)
    return new Promise((resolve, reject) => {
      const mode = change ? 'readwrite' : 'readonly'
      const transaction = connection.transaction(storeName, mode, { durability: 'strict' })
      const store = transaction.objectStore(storeName)
      const request = store.get(name)
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = () => reject(transaction.error)
      request.onsuccess = () => {
        if (!change) return
        try {
          const record = change(request.result)
          if (record === undefined) store.delete(name)
          else store.put(record, name)
        } catch (error) {
          reject(error)
          transaction.abort()
        }
      }
    }).finally(() => connection.close())
  }

  // Operations take effect in the order in which they were asked for.
  let queue: Promise<unknown> = Promise.resolve()
  function inTurn(name: string, change?: (record: unknown) => unknown): Promise<unknown> {
    const run = (): Promise<unknown> => transact(name, change)
    return (queue = queue.then(run, run))
  }

  const locks = globalThis.navigator?.locks as LockManager | undefined
  return {
    read: (name) => inTurn(name),
    update: async (name, change) => void (await inTurn(name, change)),
    tryLock:
      locks &&
      (async (name, work) =>
        locks.request(`${database}:${name}`, { ifAvailable: true }, (lock) =>
          lock ? work() : undefined,
        )),
  }
}
