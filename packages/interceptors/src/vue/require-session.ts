import type {
  RouteLocationNormalized,
  RouteLocationRaw,
  RouteLocationResolved,
  Router,
} from 'vue-router'
import type { Session } from '../auth/session/types.ts'
import { resolveUrl } from '../destination/destination.ts'
import { invalid } from '../invalid.ts'

declare module 'vue-router' {
  interface RouteMeta {
    /** `requireSession` sends a visitor to sign in first. */
    requiresAuth?: boolean
  }
}

export interface RequireSessionOptions {
  /** The sign-in page. */
  signIn: RouteLocationRaw
  /**
   * The query parameter of the sign-in page that says where the user was going.
   * @default 'redirect'
   */
  parameter?: string
  /**
   * Where a user goes after signing in, when the parameter names no page of the app.
   * @default '/'
   */
  home?: RouteLocationRaw
  /**
   * Whether to open a protected page when the server cannot be reached to restore the session, as
   * an app that works offline may want. The page is left if the session later turns out to have ended.
   * @default false
   */
  allowUnknown?: boolean | (() => boolean)
}

/** The path, if it stays on our own origin: not `//host`, `/\host` or `https://host`. */
function returnPath(value: unknown): string | undefined {
  const origin = 'https://app.invalid'
  if (typeof value !== 'string' || !value.startsWith('/')) return
  const url = resolveUrl(value, origin)
  return url?.origin === origin && !url.pathname.startsWith('//') ? value : undefined
}

const isProtected = ({ meta }: RouteLocationNormalized): boolean => meta.requiresAuth === true

/**
 * Guards the routes with `meta.requiresAuth`. It waits for `restore()`, returns the user to where
 * they were going once they have signed in, and leaves a protected page when the session ends.
 * Returns a function that removes the guard.
 */
export function requireSession(
  router: Router,
  session: Session,
  options: RequireSessionOptions,
): () => void {
  if (!options?.signIn) invalid('signIn', 'it must name the sign-in page')
  const { parameter = 'redirect', home = '/', allowUnknown = false } = options
  // Resolved late, because its route may be added after the guard.
  const signInPage = (): RouteLocationResolved => router.resolve(options.signIn)
  const isSignInPage = ({ path }: RouteLocationNormalized): boolean => path === signInPage().path

  function toSignIn(from: RouteLocationNormalized): RouteLocationRaw {
    const { path, query, hash } = signInPage()
    return { path, hash, query: { ...query, [parameter]: from.fullPath } }
  }

  function onward({ query }: RouteLocationNormalized): RouteLocationRaw {
    const wanted = returnPath([query[parameter]].flat()[0])
    return wanted && router.resolve(wanted).path !== signInPage().path ? wanted : home
  }

  /** One who comes to the sign-in page by choice may want to sign in as somebody else. */
  const wasSentToSignIn = (to: RouteLocationNormalized): boolean =>
    isSignInPage(to) && parameter in to.query

  function passSignIn(to: RouteLocationNormalized): RouteLocationRaw | true {
    return wasSentToSignIn(to) && session.status === 'signed-in' ? onward(to) : true
  }

  const removeGuard = router.beforeEach(async (to) => {
    if (wasSentToSignIn(to)) await session.restore()
    if (isSignInPage(to)) return passSignIn(to)
    if (!isProtected(to)) return true
    const status = await session.restore()
    const mayPass = typeof allowUnknown === 'function' ? allowUnknown : () => allowUnknown
    return status === 'signed-in' || (status === 'unknown' && mayPass()) ? true : toSignIn(to)
  })

  let signIn = session.status === 'signed-in' ? session.getSignInId() : undefined
  const unsubscribe = session.subscribe(({ status }) => {
    const previous = signIn
    signIn = status === 'signed-in' ? session.getSignInId() : undefined
    const here = router.currentRoute.value
    // Until its first navigation ends, the router is at `/` with nothing matched.
    if (!here.matched.length) return
    if (isSignInPage(here)) {
      if (signIn !== undefined && signIn !== previous) void router.replace(onward(here))
    } else if (status === 'signed-out' && isProtected(here)) void router.replace(toSignIn(here))
  })

  // A page's code may still be loading, past the guard, when the session begins or ends.
  const removeLateGuard = router.beforeResolve((to) => {
    if (isSignInPage(to)) return passSignIn(to)
    return isProtected(to) && session.status === 'signed-out' ? toSignIn(to) : true
  })

  return () => {
    removeGuard()
    removeLateGuard()
    unsubscribe()
  }
}
