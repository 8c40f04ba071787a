import type { StoreGeneric } from 'pinia'
import { getCurrentWatcher, ReactiveEffect, shallowRef } from 'vue'
import type { PersistOptions } from '../persist/options.ts'
import { piniaOf, storesOf } from './pinia-internals.ts'

// Everything here is called outside production only, so a production bundle drops this file.

export interface Definition {
  /** The files on the stack when the store was defined. */
  origin: string
}

const persistOptionNames = [
  'key',
  'migrate',
  'omit',
  'onError',
  'pick',
  'schema',
  'scope',
  'storage',
  'sync',
  'ttl',
  'version',
]

const owners = new WeakMap<object, Set<Definition>>()

export function checkDefinition(id: string, setup: unknown, persist?: PersistOptions): Definition {
  if (typeof id !== 'string' || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(id)) {
    const words = String(id)
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .toLowerCase()
      .match(/[a-z][a-z\d]*/g)
    throw new TypeError(
      `The store id "${id}" is not kebab-case. Use "${words?.join('-') ?? 'order-history'}".`,
    )
  }
  if (typeof setup !== 'function') {
    throw new TypeError(
      `Store "${id}" needs a setup function, which returns its refs, computeds and actions.`,
    )
  }
  if (persist) checkPersistOptions(id, persist)
  return { origin: (new Error().stack ?? '').replace(/:\d+:\d+/g, '') }
}

function checkPersistOptions(id: string, persist: PersistOptions): void {
  for (const name of Object.keys(persist)) {
    if (persistOptionNames.includes(name)) continue
    console.warn(
      `Store "${id}": persist.${name} is not an option, and is ignored. The options are ${persistOptionNames.join(', ')}.`,
    )
  }
  const { version = 1, ttl = 1, storage } = persist
  if (!Number.isInteger(version) || version < 0) {
    throw new TypeError(`Store "${id}": persist.version must be a whole number, not ${version}.`)
  }
  if (!(ttl > 0)) throw new TypeError(`Store "${id}": persist.ttl must be over 0 ms, not ${ttl}.`)
  if (persist.scope !== undefined && typeof persist.scope !== 'function') {
    throw new TypeError(`Store "${id}": persist.scope must be a function that names the user.`)
  }
  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    if (typeof storage === 'object' && typeof storage?.[method] !== 'function') {
      throw new TypeError(`Store "${id}": persist.storage has no ${method} method.`)
    }
  }
}

export function checkFieldNames(id: string, keys: string[], persist: PersistOptions = {}): void {
  const complaint = (option: string, name: string): string =>
    `Store "${id}": persist.${option} names "${name}", which is not in its state (${keys.join(', ')}).`
  for (const name of persist.pick ?? []) {
    if (!keys.includes(name)) throw new TypeError(complaint('pick', name))
  }
  for (const path of persist.omit ?? []) {
    if (!keys.includes(path.split('.')[0]!)) console.warn(complaint('omit', path))
  }
}

/** `hasBuilt`: this definition's setup has just made the store, or hot-updated it. */
export function checkOwner(store: StoreGeneric, definition: Definition, hasBuilt: boolean): void {
  const known = owners.get(store) ?? new Set()
  if (known.has(definition)) return
  if (!hasBuilt && ![...known].some((other) => isReloadOf(definition, other))) {
    throw new Error(
      `Two stores have the id "${store.$id}", so Pinia would give both the state of the first. Give each its own id. ` +
        'If one replaces the other in a hot reload, use acceptHMRUpdate.',
    )
  }
  owners.set(store, known.add(definition))
}

/** Vite runs an edited module again under the same URL with a new `t` parameter. */
function isReloadOf(a: Definition, b: Definition): boolean {
  const unstamped = ({ origin }: Definition): string => origin.replace(/[?&]t=\d+/g, '')
  return a.origin !== b.origin && unstamped(a) === unstamped(b)
}

/** Runs a setup, and throws if it uses another store outside an action, computed or watcher. */
export function checkSetup<T>(id: string, store: StoreGeneric, setup: () => T): T {
  const stores = storesOf(piniaOf(store))
  const outerWatcher = getCurrentWatcher()
  const effect = new ReactiveEffect(setup)
  const isTopLevel = (): boolean => {
    // A ref read inside a computed or a watch source is tracked by that, and not by our effect.
    let isOurs = false
    effect.onTrack = () => (isOurs = true)
    void shallowRef().value
    return isOurs && getCurrentWatcher() === outerWatcher
  }
  // Every use of a store, also of a plain Pinia one, starts by asking whether it exists.
  const has = Reflect.get(stores, 'has')
  stores.has = (other) => {
    if (!isTopLevel()) return Map.prototype.has.call(stores, other)
    throw new Error(
      `Store "${id}" uses store "${other}" at its top level, which ties their start-up together. ` +
        'Move the call into the action, computed or watcher that needs it.',
    )
  }
  try {
    return effect.run()
  } catch (error) {
    // Pinia would hand out the half-built store on the next use.
    stores.delete(store.$id)
    delete piniaOf(store).state.value[store.$id]
    throw error
  } finally {
    stores.has = has
    effect.stop()
  }
}
