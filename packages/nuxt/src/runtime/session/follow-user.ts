import type { Session } from '@seawall/interceptors'
import { useRouter, type NuxtApp } from 'nuxt/app'
import { nextTick } from 'vue'
import { afterHydration } from '../data/hydration.ts'
import type { PageData } from '../data/page-data.ts'
import { useProvided } from '../provided.ts'
import { isProtected } from './protected-pages.ts'
import type { RenderedFor } from './take-over.ts'

/** Clears the page's data when its user goes, and loads it again for whoever is there next. */
export function followUser(
  nuxtApp: NuxtApp,
  session: Session,
  data: PageData,
  renderedFor: RenderedFor,
): void {
  const { currentRoute } = useRouter()
  const hasGuard = !!useProvided().$seawallConfig.guard

  async function change({ hadUser }: { hadUser: boolean }): Promise<void> {
    if (hadUser) data.clear()
    // The page that the guard is leaving would only be refused its data.
    if (hasGuard && session.status === 'signed-out' && isProtected(currentRoute.value))
      await new Promise<void>((resolve) => nuxtApp.hooks.hookOnce('page:finish', () => resolve()))
    await nextTick()
    await data.reload()
  }

  let { status } = session
  let signInId = session.getSignInId()
  session.subscribe(() => {
    const before = { status, signInId }
    status = session.status
    signInId = session.getSignInId()
    const hadUser = before.status === 'signed-in'
    const hasUser = status === 'signed-in'
    const isNewSignIn = signInId !== before.signInId
    // Without a server's render, nothing was loaded in a visitor's name before the first refresh.
    const wasRestored = hasUser && !hadUser && !!nuxtApp.payload.serverRendered
    if (wasRestored || (isNewSignIn && (hadUser || hasUser)))
      afterHydration(nuxtApp, () => change({ hadUser }))
  })
  const hadUser = renderedFor === 'earlier-user'
  const wasMissed =
    renderedFor === 'nobody' && status === 'signed-in' && nuxtApp.payload.serverRendered
  if (hadUser || wasMissed) afterHydration(nuxtApp, () => change({ hadUser }))
}
