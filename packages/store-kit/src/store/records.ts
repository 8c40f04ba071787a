import type { EffectScope } from 'vue'
import type { PersistOptions } from '../persist/options.ts'
import type { Persistence } from '../persist/persistence.ts'

interface StoreRecord {
  /** Ends with the store. */
  scope: EffectScope
  persistence?: Persistence
}

/** By store instance, so each Pinia has its own. */
export const records = new WeakMap<object, StoreRecord>()

/** By id, so that sign-out finds a store that was defined and never used. It holds no state. */
export const persistedDefinitions = new Map<string, PersistOptions>()

function persistenceOf(store: object, caller: string): Persistence | undefined {
  const record = records.get(store)
  if (record) return record.persistence
  throw new TypeError(
    `${caller} needs a store made by defineDomainStore, as in ${caller}(useCartStore()).`,
  )
}

/** Resolves once the stored state is in place, or could not be read. */
export async function whenRestored(store: { $id: string }): Promise<void> {
  await persistenceOf(store, 'whenRestored')?.restore()
}

/** Writes pending changes now. A failure goes to the store's `onError`. */
export async function flushStore(store: { $id: string }): Promise<void> {
  await persistenceOf(store, 'flushStore')?.flush()
}
