import type { Pinia } from 'pinia'
import { hasPage } from '../page.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { baseKey } from './split-copy.ts'
import { createQueue, wait, type Queue, type Steps } from './steps.ts'
import { announce } from './tabs.ts'

const listKey = 'seawall:stores'
const listQueues = new WeakMap<PersistStorage, Queue>()

export function keptKey(key: string): string {
  return `${key}:seawall-kept`
}

export function storageOf({ storage }: PersistOptions, pinia: Pinia): PersistStorage | undefined {
  if (typeof storage === 'object') return storage
  // Under @pinia/testing, one test's state must not reach the next.
  if (!storage)
    return hasPage() && !('_testing' in pinia) ? lazyStorage(() => localStorage) : undefined
  try {
    return storage()
  } catch {
    // A server has no web storage. In a page it is blocked, which each use will report.
    return hasPage() ? lazyStorage(storage) : undefined
  }
}

/** Opens the storage at each use, where a refusal can be handled. */
export function lazyStorage(open: () => PersistStorage): PersistStorage {
  return {
    getItem: (key) => open().getItem(key),
    setItem: (key, value) => open().setItem(key, value),
    removeItem: (key) => open().removeItem(key),
    listKeys: () => Object.keys(open()),
  }
}

function isWebStorage(storage: PersistStorage): boolean {
  return typeof Storage !== 'undefined' && storage instanceof Storage
}

function* readList(storage: PersistStorage): Steps<string[]> {
  const list = yield* wait(storage.getItem(listKey))
  return list ? list.split('\n') : []
}

function* editList(storage: PersistStorage, edit: (keys: string[]) => string[]): Steps {
  if (storage.listKeys || isWebStorage(storage)) return
  function* rewrite(): Steps {
    const before = yield* readList(storage)
    const after = edit(before)
    if (after.length === before.length) return
    yield* wait(
      after.length ? storage.setItem(listKey, after.join('\n')) : storage.removeItem(listKey),
    )
  }
  // Stores share the list, so they take turns.
  if (!listQueues.has(storage)) listQueues.set(storage, createQueue())
  const failures: unknown[] = []
  yield* wait(listQueues.get(storage)!(rewrite(), (error) => failures.push(error)))
  if (failures.length) throw failures[0]
}

/** Notes a key in a storage that cannot list its own, so that `sweep` finds it. */
export function register(storage: PersistStorage, key: string): Steps {
  return editList(storage, (keys) => [...new Set(keys).add(key)])
}

export function* removeCopy(storage: PersistStorage, key: string): Steps {
  yield* wait(storage.removeItem(key))
  announce(key)
  yield* wait(storage.removeItem(baseKey(key)))
  yield* wait(storage.removeItem(keptKey(key)))
  yield* editList(storage, (keys) => keys.filter((one) => one !== key && one !== baseKey(key)))
}

/** Removes the copy of every store that is not in `kept`, and nothing that is not ours. */
export function* sweep(storage: PersistStorage, kept: Set<string>): Steps {
  const own = isWebStorage(storage) ? Object.keys(storage) : yield* wait(storage.listKeys?.())
  for (const key of own ?? (yield* readList(storage))) {
    const id = storeIdIn(yield* wait(storage.getItem(key)))
    if (id !== undefined && !kept.has(id)) yield* removeCopy(storage, key)
  }
}

/** Reading only the start also recognises a copy that was cut off. */
function storeIdIn(text: string | null | undefined): string | undefined {
  return /^\{"seawall":\d+,"store":"([^"]*)"/.exec(text ?? '')?.[1]
}
