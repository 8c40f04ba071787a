import type { Pinia, StoreGeneric } from 'pinia'
import type { App } from 'vue'

// Every Pinia since 2.3 has these, and not every one declares them.
interface Internals {
  _s: Map<string, StoreGeneric>
  _a: App | null
}

export function storesOf(pinia: Pinia): Map<string, StoreGeneric> {
  return (pinia as unknown as Internals)._s
}

/** `null` until `app.use(pinia)`. */
export function appOf(pinia: Pinia): App | null {
  return (pinia as unknown as Internals)._a
}

export function piniaOf(store: StoreGeneric): Pinia {
  return (store as unknown as { _p: Pinia })._p
}
