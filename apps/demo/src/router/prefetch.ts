import { watch } from 'vue'
import { loadRouteLocation, type Router } from 'vue-router'
import { loadMessages } from '@/i18n/index.ts'

const whenIdle = (work: () => void): number => (window.requestIdleCallback ?? setTimeout)(work)

/** Fetches the code and messages of each page's `meta.next`. */
export function prefetchNext(router: Router): void {
  function prefetch(path: string): void {
    // A browser remembers an import that failed, until the page is reloaded.
    if (!navigator.onLine) return
    const route = router.resolve(path)
    // If this fails, so does the visit itself, which then says so.
    void Promise.allSettled([loadRouteLocation(route), loadMessages(route.meta.messages)])
  }

  watch(
    () => router.currentRoute.value.meta.next,
    (next) => {
      if (next) whenIdle(() => prefetch(next))
    },
    { immediate: true },
  )
}
