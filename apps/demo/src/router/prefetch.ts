import { watch } from 'vue'
import { loadRouteLocation, type Router } from 'vue-router'
import { reachServer } from '@/api/connection.ts'
import { loadMessages } from '@/i18n/index.ts'

const whenIdle = (work: () => void): number => (window.requestIdleCallback ?? setTimeout)(work)

/** Fetches the code and messages of each page's `meta.next`. */
export function prefetchNext(router: Router): void {
  async function prefetch(path: string): Promise<void> {
    // A browser remembers an import that failed, until the page is reloaded.
    await reachServer()
    const route = router.resolve(path)
    await Promise.all([loadRouteLocation(route), loadMessages(route.meta.messages)])
  }

  watch(
    () => router.currentRoute.value.meta.next,
    (next) => {
      // If this fails, the visit itself fetches them.
      if (next) whenIdle(() => void prefetch(next).catch(() => undefined))
    },
    { immediate: true },
  )
}
