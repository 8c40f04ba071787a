import { hasInjectionContext, inject, watch } from 'vue'
import type { Options, ResourceController } from './resource-controller.ts'

/** Reactive counters, which `@seawall/nuxt` provides and raises when the user changes. */
interface UserChanges {
  /** What is loaded belongs to a user who has gone. */
  clears: number
  /** It is time to load for whoever is here now. */
  reloads: number
}

export function followUser(resource: ResourceController, { immediate = true }: Options): void {
  const changes = hasInjectionContext() && inject<UserChanges | null>('seawall:user-changes', null)
  if (!changes) return
  watch(
    () => changes.clears,
    () => resource.reset(),
    { flush: 'sync' },
  )
  if (!immediate) return
  watch(
    () => changes.reloads,
    () => resource.refresh(),
  )
}
