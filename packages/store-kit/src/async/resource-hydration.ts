import type { Pinia } from 'pinia'
import { onMounted, onScopeDispose, toRaw } from 'vue'
import { hasPage, isServerRender } from '../page.ts'
import { owningComponent } from '../reactivity/keep-alive.ts'
import type { Fields } from '../values/copy.ts'
import type { Outcome } from './loader.ts'
import { fromPublicFields, toPublicFields } from './public-error.ts'

export type Entry<T> = Outcome<T> & {
  /** The fetcher read some ref on the server. */
  hasInputs: boolean
}

// Both belong to one Pinia, and so to one visitor.
const sharedFetches = new WeakMap<Pinia, Map<string, Promise<unknown>>>()
const shownEntries = new WeakSet<object>()

/** Carries a resource's outcome from the server to the browser, in Pinia's state. Made in setup. */
export class ResourceHydration<T> {
  readonly isServer = !hasPage() || isServerRender()
  private readonly pinia: Pinia
  private readonly key: () => string
  private hasFetched = false

  constructor(pinia: Pinia | undefined, key: () => string) {
    if (!pinia) {
      throw new Error(
        `useResource found no Pinia for the key "${key()}". Call it in setup or in a store, after app.use(pinia).`,
      )
    }
    this.pinia = pinia
    this.key = key
  }

  private get stateId(): string {
    return `seawall:resource:${this.key()}`
  }

  /** On the server, the first loads of all resources with this key are one fetch. */
  share(fetch: () => T | PromiseLike<T>): T | PromiseLike<T> {
    if (!this.isServer || this.hasFetched) return fetch()
    this.hasFetched = true
    const fetches = sharedFetches.get(this.pinia) ?? new Map<string, Promise<unknown>>()
    sharedFetches.set(this.pinia, fetches)
    const key = this.key()
    if (!fetches.has(key)) {
      const fetching = Promise.resolve(fetch()).finally(() => fetches.delete(key))
      fetches.set(key, fetching)
    }
    return fetches.get(key) as Promise<T>
  }

  /** Gives the outcome as the browser will see it, so that both render the same. */
  publish(outcome: Outcome<T>, hasInputs: boolean): Entry<T> {
    const entry = { ...outcome, hasInputs }
    if (entry.status === 'error') entry.error = toPublicFields(entry.error)
    this.pinia.state.value[this.stateId] = entry
    return revive(entry)
  }

  discard(): void {
    delete this.pinia.state.value[this.stateId]
  }

  /** What the server found. Once a page has shown it, it is old, and only serves hydration. */
  take(): Entry<T> | undefined {
    const entry = toRaw(this.pinia.state.value[this.stateId]) as Entry<T> | undefined
    if (!entry) return
    if (this.isServer) return revive(entry)

    const component = owningComponent()
    const isHydrating = !!component?.vnode.el && !component.isMounted
    if (shownEntries.has(entry) && !isHydrating) return
    if (component) onMounted(() => shownEntries.add(entry), component)
    else onScopeDispose(() => shownEntries.add(entry), true)
    return revive(entry)
  }
}

function revive<T>(entry: Entry<T>): Entry<T> {
  if (entry.status === 'success') return entry
  return { ...entry, error: fromPublicFields(entry.error as Fields) }
}
