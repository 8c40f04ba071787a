import type { StoreGeneric } from 'pinia'
import {
  getCurrentInstance,
  getCurrentScope,
  nextTick,
  onServerPrefetch,
  onUpdated,
  watch,
} from 'vue'
import { isServerRender } from '../page.ts'
import { owningComponent } from '../reactivity/keep-alive.ts'
import { owningStore } from '../store/owner.ts'
import { stateFingerprint } from '../values/fingerprint.ts'
import type { ResourceController } from './resource-controller.ts'
import { piniaOf, storesOf } from '../store/pinia-internals.ts'

/** The resources with a key, by their store or component. One may enable another. */
const groups = new WeakMap<object, Set<ResourceController>>()

/**
 * Holds the server's render until the resource has loaded. The browser registers the same hooks,
 * because they affect the values of `useId`.
 */
export function holdRender(
  resource: ResourceController,
  { immediate }: { immediate: boolean },
): void {
  const store = owningStore()
  const owner = store ?? getCurrentInstance() ?? resource
  const group = groups.get(owner) ?? new Set()
  groups.set(owner, group.add(resource))

  function start(): void {
    if (!immediate || !resource.isEnabled.value) return
    if (!resource.adopt()) resource.start()
  }
  // No other kind of watcher runs in a server render.
  if (isServerRender())
    watch(resource.isEnabled, () => void Promise.resolve().then(start), { flush: 'sync' })

  function hold(): void {
    const instance = getCurrentInstance()
    if (!instance || instance.isMounted) return
    onServerPrefetch(() => {
      start()
      return allLoaded(group)
    }, instance)
  }
  if (store) onEachUse(store, hold)
  else hold()
}

async function allLoaded(group: Set<ResourceController>): Promise<void> {
  do {
    await Promise.all([...group].map((resource) => resource.lastLoad))
    await nextTick()
  } while ([...group].some((resource) => resource.loader.isBusy))
}

/** Pinia has no hook for the use of a store, but each use ends by looking it up. */
function onEachUse(store: StoreGeneric, listener: () => void): void {
  const stores = storesOf(piniaOf(store))
  const lookUp = stores.get.bind(stores)
  stores.get = (id) => {
    const found = lookUp(id)
    if (found === store) listener()
    return found
  }
}

/**
 * After hydration the fetcher has not run here, so its inputs are unknown. The first sign of a
 * change in its component or store loads again, which finds them.
 */
export function guessInputs(
  resource: ResourceController,
  { hasInputs }: { hasInputs: boolean },
): void {
  const onSign = (): void => {
    if (!resource.tracker.hasRun) resource.refresh()
  }
  const component = owningComponent()
  const store = owningStore()
  // Props are not reactive on the server, so `hasInputs` does not cover them.
  if (component) watch(() => Object.values(component.props), onSign, { once: true })
  if (component && hasInputs) onUpdated(onSign)
  if (store && hasInputs) {
    const scope = getCurrentScope()!
    // Pinia fills the store's state after its setup.
    void nextTick(() => {
      if (scope.active)
        scope.run(() => watch(() => stateFingerprint(store.$state), onSign, { once: true }))
    })
  }
}
