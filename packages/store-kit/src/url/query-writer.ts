import { getCurrentWatcher, nextTick, shallowReactive } from 'vue'
import {
  isNavigationFailure,
  NavigationFailureType,
  START_LOCATION,
  type LocationQuery,
  type NavigationFailure,
  type RouteLocationNormalized as Route,
  type RouteLocationRaw,
  type Router,
} from 'vue-router'
import { isCorrection } from '../reactivity/correction.ts'
import { Navigations } from './navigations.ts'

type History = 'push' | 'replace'

interface Write {
  /** None removes the parameter. */
  texts: string[]
  history: History
}

const writers = new WeakMap<Router, QueryWriter>()

export function queryWriter(router: Router): QueryWriter {
  if (!writers.has(router)) writers.set(router, new QueryWriter(router))
  return writers.get(router)!
}

/**
 * Turns the changes of one tick into one navigation, after any other that is under way. Apart, each
 * would cancel the one before.
 */
class QueryWriter {
  private readonly router: Router
  private readonly navigations: Navigations
  /** Values that were set and that the URL does not show yet. */
  private readonly pending = shallowReactive(new Map<string, Write>())
  /** `waiting` is for the tick's end or another navigation, and `navigating` for our own. */
  private phase: 'idle' | 'waiting' | 'navigating' = 'idle'
  /** From the end of a navigation until the watchers have reacted to it. */
  private isSettling = false
  /** The last navigation was a link, Back or the app's doing, and not ours. */
  private wasLink = false
  /** The app has begun a navigation since our last one began. */
  private isOvertaken = true

  constructor(router: Router) {
    this.router = router
    this.navigations = new Navigations(router, (to) => this.onStart(to))
    router.afterEach((to, from, failure) => this.onEnd(to, from, failure))
  }

  /** Whether the watchers that run now are reacting to a URL that we did not write. */
  get isFollowingLink(): boolean {
    return this.isSettling && this.wasLink
  }

  read(name: string): string[] {
    return this.pending.get(name)?.texts ?? textsIn(this.router.currentRoute.value.query, name)
  }

  write(name: string, texts: string[], wanted: History): void {
    const isStarting = this.router.currentRoute.value === START_LOCATION
    const reactsToUrl = this.isSettling && !!getCurrentWatcher()
    // An entry that the user did not ask for would send Back to the page that makes it again.
    const isUnasked = isCorrection() || isStarting || reactsToUrl
    const joinsPush = this.phase === 'waiting' && this.pending.get(name)?.history === 'push'
    const own = isUnasked ? 'replace' : wanted
    const history = joinsPush ? 'push' : own
    this.pending.set(name, { texts, history })
    if (this.phase === 'idle') void this.flush()
  }

  private async flush(): Promise<void> {
    try {
      do {
        this.phase = 'waiting'
        // After the watchers, so that a page number reset by a filter joins the same history entry.
        await nextTick()
        while (this.navigations.underWay) await this.navigations.underWay
        if (this.router.currentRoute.value === START_LOCATION) return
        if (this.pending.size) await this.navigate()
      } while (this.pending.size)
    } finally {
      this.pending.clear()
      this.phase = 'idle'
    }
  }

  private async navigate(): Promise<void> {
    const sent = [...this.pending]
    const { path, hash, query } = this.router.currentRoute.value
    const changes = Object.fromEntries(sent.map(([name, { texts }]) => [name, toQueryValue(texts)]))
    const history = sent.some(([, write]) => write.history === 'push') ? 'push' : 'replace'

    this.phase = 'navigating'
    this.isOvertaken = false
    const navigation = this.navigations.startOwn(history, {
      path,
      hash,
      query: { ...query, ...changes },
    })
    // What another navigation cut off is sent again, on top of that one's result.
    if (isNavigationFailure(await navigation, NavigationFailureType.cancelled)) return
    for (const [name, write] of sent)
      if (this.pending.get(name) === write) this.pending.delete(name)
  }

  /** A later navigation that gives a parameter a new value wins over our pending one. */
  private onStart(to: RouteLocationRaw): void {
    this.isOvertaken = true
    if (!this.pending.size) return
    const target = this.router.resolve(to).query
    const present = this.router.currentRoute.value.query
    for (const name of [...this.pending.keys()]) {
      const texts = textsIn(target, name)
      if (texts.length && String(texts) !== String(textsIn(present, name)))
        this.pending.delete(name)
    }
  }

  private onEnd(to: Route, from: Route, failure?: NavigationFailure | void): void {
    if (failure) return this.resumeIfCutOff(to, from, failure)
    // The values belong to the page that was left.
    if (to.path !== from.path && from !== START_LOCATION) this.pending.clear()
    if (to.path !== from.path) this.isOvertaken = true
    this.wasLink = this.phase !== 'navigating' || this.isOvertaken
    this.isSettling = true
    void nextTick(() => (this.isSettling = false))
  }

  /** Back, forward and what began before our first use are not tracked, so we may cut one off. */
  private resumeIfCutOff(to: Route, from: Route, failure: NavigationFailure): void {
    const wasCancelled = isNavigationFailure(failure, NavigationFailureType.cancelled)
    if (wasCancelled && !this.isOvertaken && to.path !== from.path)
      void this.router.push(to.fullPath)
  }
}

function textsIn(query: LocationQuery, name: string): string[] {
  const value = Object.hasOwn(query, name) ? query[name] : undefined
  return value === undefined ? [] : [value].flat().map((text) => text ?? '')
}

/** One text stands alone, as it does in `route.query` after a reload. */
function toQueryValue(texts: string[]): string | string[] | undefined {
  return texts.length > 1 ? texts : texts[0]
}
