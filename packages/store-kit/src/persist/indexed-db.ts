import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval'
import { hasPage } from '../page.ts'
import type { PersistStorage } from './options.ts'
import { drive } from './steps.ts'
import { sweep } from './storage.ts'

const database = 'seawall-stores'

/** Asynchronous storage for large state. It opens on first use, and stores nothing on a server. */
export function indexedDbStorage(): PersistStorage {
  if (!hasPage()) return { getItem: () => null, setItem() {}, removeItem() {}, listKeys: () => [] }
  let store: UseStore | undefined
  const open = (): UseStore => (store ??= createStore(database, 'state'))
  return {
    getItem: (key) => get<string>(key, open()),
    setItem: (key, value) => set(key, value, open()),
    removeItem: (key) => del(key, open()),
    listKeys: () => keys<string>(open()),
  }
}

/** Clears our database, without creating it in an app that never used it. */
export async function sweepIndexedDb(kept: Set<string>): Promise<void> {
  const found = await globalThis.indexedDB?.databases?.()
  if (!found?.some(({ name }) => name === database)) return
  await drive(sweep(indexedDbStorage(), kept), (error) => {
    throw error
  })
}
