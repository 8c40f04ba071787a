import type { Pinia } from 'pinia'
import { hasPage } from '../page.ts'
import { failureReporter } from '../persist/error.ts'
import { sweepIndexedDb } from '../persist/indexed-db.ts'
import type { PersistStorage } from '../persist/options.ts'
import { drive } from '../persist/steps.ts'
import { lazyStorage, removeCopy, storageOf, sweep } from '../persist/storage.ts'
import { resetComposables } from './owner.ts'
import { persistedDefinitions, records } from './records.ts'
import { storesOf } from './pinia-internals.ts'

export interface ResetOptions {
  /** Stores to leave alone, as ids or definitions. */
  except?: readonly (string | { $id: string })[]
  /** Storages of your own that only stores in a chunk not yet imported use. */
  storages?: readonly PersistStorage[]
}

/**
 * For sign-out: resets every store and removes its stored copy. State and synchronous storage are
 * clean on return, and the promise covers the rest. If a store's own `$reset` throws, the others are
 * still reset, and then it rejects.
 */
export function resetStores(
  pinia: Pinia,
  { except = [], storages = [] }: ResetOptions = {},
): Promise<void> {
  if (!pinia || !storesOf(pinia))
    throw new TypeError('resetStores needs the Pinia instance as its first argument.')
  const kept = new Set(except.map((store) => (typeof store === 'string' ? store : store.$id)))
  const places = new Set(storages)
  const work: (Promise<unknown> | undefined)[] = []
  const failures: unknown[] = []

  for (const [id, store] of [...storesOf(pinia)]) {
    if (kept.has(id)) continue
    const record = records.get(store)
    try {
      store.$reset()
    } catch (error) {
      // A plain Pinia setup store has no $reset, and says so by throwing.
      if (record) failures.push(error)
    }
    resetComposables(store, 'sign-out')
    work.push(record?.persistence?.clear())
    if (record?.persistence) places.add(record.persistence.storage)
  }
  // What the server sent for a store not used yet, or a disposed store left, would come back.
  for (const id of Object.keys(pinia.state.value)) {
    if (!kept.has(id) && !storesOf(pinia).has(id)) delete pinia.state.value[id]
  }

  for (const [id, persist] of persistedDefinitions) {
    const storage = storageOf(persist, pinia)
    if (!storage) continue
    places.add(storage)
    if (kept.has(id) || storesOf(pinia).has(id)) continue
    const fail = failureReporter(id, persist.onError)
    work.push(drive(removeCopy(storage, persist.key ?? id), (cause) => fail('write-failed', cause)))
  }

  if (hasPage()) {
    places.add(lazyStorage(() => localStorage)).add(lazyStorage(() => sessionStorage))
    work.push(sweepIndexedDb(kept).catch(warn))
  }
  for (const storage of places) work.push(drive(sweep(storage, kept), warn))

  return Promise.all(work.filter((step) => step !== undefined)).then(() => {
    if (failures.length) throw new AggregateError(failures, 'The $reset of a store threw.')
  })
}

function warn(cause: unknown): void {
  console.warn('resetStores could not clear a storage.', cause)
}
