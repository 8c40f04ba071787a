import { nextTick, shallowReactive } from 'vue'
import { isNavigationFailure, NavigationFailureType, type Router } from 'vue-router'

/** `undefined` removes the parameter. */
type Texts = string[] | undefined

interface PendingQuery {
  /** Values that were set and that the URL does not show yet. */
  values: Map<string, Texts>
  set: (name: string, texts: Texts, history: 'push' | 'replace') => void
}

const byRouter = new WeakMap<Router, PendingQuery>()

/** Turns the changes of one tick into one navigation. Apart, each would undo the one before. */
export function pendingQuery(router: Router): PendingQuery {
  const known = byRouter.get(router)
  if (known) return known
  const values = shallowReactive(new Map<string, Texts>())
  let batch: { history: 'push' | 'replace'; path: string } | undefined

  // Any navigation cancels the one in progress. A move to another page that we cut off is resumed.
  let isOursNewest = false
  router.beforeEach((to, from) => {
    if (to.path !== from.path) isOursNewest = false
  })
  router.afterEach((to, from, failure) => {
    if (to.path === from.path) return
    const wasCutOff = isOursNewest && isNavigationFailure(failure, NavigationFailureType.cancelled)
    isOursNewest = false
    if (wasCutOff) void router.push(to.fullPath)
  })

  async function navigate(): Promise<void> {
    const { history, path } = batch!
    batch = undefined
    const sent = new Map(values)
    const route = router.currentRoute.value
    try {
      // After a move to another page, the values belong to the page that was left.
      if (route.path !== path) return
      isOursNewest = true
      // One text stands alone, as it does in `route.query` after a reload.
      const changes = [...sent].map(
        ([name, texts]) => [name, texts?.length === 1 ? texts[0] : texts] as const,
      )
      await router[history]({
        path,
        hash: route.hash,
        query: { ...route.query, ...Object.fromEntries(changes) },
      })
    } finally {
      for (const [name, texts] of sent) if (values.get(name) === texts) values.delete(name)
    }
  }

  const pending: PendingQuery = {
    values,
    set(name, texts, history) {
      values.set(name, texts)
      // After the watchers, so that a page number reset by a filter joins the same history entry.
      if (!batch) void nextTick().then(navigate)
      batch ??= { history, path: router.currentRoute.value.path }
      if (history === 'push') batch.history = history
    },
  }
  byRouter.set(router, pending)
  return pending
}
