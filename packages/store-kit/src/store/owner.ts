import { getActivePinia, type Pinia, type StoreGeneric } from 'pinia'
import { getCurrentInstance, hasInjectionContext, onScopeDispose } from 'vue'
import { hasPage } from '../page.ts'
import { piniaOf, storesOf } from './pinia-internals.ts'

/** `reset` is the store's `$reset`, and `sign-out` is `resetStores`. */
export type ResetReason = 'reset' | 'sign-out'
type ResetListener = (reason: ResetReason) => void

const listeners = new WeakMap<object, Set<ResetListener>>()
/** Set only while a domain store's setup runs, which is synchronous. */
let building: StoreGeneric | undefined

export function asOwner<T>(store: StoreGeneric, setup: () => T): T {
  const outer = building
  building = store
  try {
    return setup()
  } finally {
    building = outer
  }
}

/** On a server, the active Pinia may be another visitor's, so only the app's own counts. */
export function currentPinia(): Pinia | undefined {
  if (building) return piniaOf(building)
  const instance = getCurrentInstance()
  if (instance) return instance.appContext.config.globalProperties.$pinia
  // Pinia runs a store's setup in the context of its app.
  return hasInjectionContext() || hasPage() ? getActivePinia() : undefined
}

/** The store, ours or Pinia's own kind, whose setup is running. Pinia adds `$state` after it. */
export function owningStore(): StoreGeneric | undefined {
  const pinia = currentPinia()
  const stores = pinia ? [...storesOf(pinia).values()] : []
  return stores.findLast((store) => !Object.hasOwn(store, '$state'))
}

/** Lets a composable inside a store go back to its start with that store. */
export function onStoreReset(listener: ResetListener): void {
  const store = owningStore()
  if (!store) return
  const own = listeners.get(store) ?? new Set()
  listeners.set(store, own.add(listener))
  onScopeDispose(() => own.delete(listener), true)
}

export function resetComposables(store: object, reason: ResetReason): void {
  for (const listener of listeners.get(store) ?? []) listener(reason)
}
