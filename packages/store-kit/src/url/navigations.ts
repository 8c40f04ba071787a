import { START_LOCATION, type RouteLocationRaw, type Router } from 'vue-router'

type Navigation = ReturnType<Router['push']>

/** Knows of the app's navigations. No guard hears of one at once, so this wraps `push` and `replace`. */
export class Navigations {
  private readonly router: Router
  private first: Promise<void> | undefined
  private newest: Promise<void> | undefined
  private ownTarget: RouteLocationRaw | undefined

  constructor(router: Router, onStart: (to: RouteLocationRaw) => void) {
    this.router = router
    for (const method of ['push', 'replace'] as const) {
      const original = Reflect.get(router, method)
      router[method] = new Proxy(original, {
        apply: (navigate, _this, [to]: [RouteLocationRaw]) => {
          if (to === this.ownTarget) return navigate(to)
          onStart(to)
          return this.track(navigate(to))
        },
      })
    }
    if (router.currentRoute.value === START_LOCATION) {
      const release = (): void => (this.first = undefined)
      this.first = router.isReady().then(release, release)
    }
  }

  /** What to wait for before navigating. */
  get underWay(): Promise<void> | undefined {
    return this.first ?? this.newest
  }

  /** Begins a navigation that is not the app's. */
  startOwn(method: 'push' | 'replace', to: RouteLocationRaw): Navigation {
    this.ownTarget = to
    return this.router[method](to)
  }

  private track(navigation: Navigation): Navigation {
    const release = (): void => {
      if (this.newest === ended) this.newest = undefined
    }
    const ended = navigation.then(release, release)
    this.newest = ended
    // A promise of its own, so that a failure which the app ignores is still reported.
    return navigation.then((result) => result)
  }
}
