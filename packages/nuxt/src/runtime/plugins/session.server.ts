import { addRouteMiddleware, defineNuxtPlugin, useRouter } from 'nuxt/app'
import type { GuardOptions } from '../config.ts'
import { useProvided } from '../provided.ts'
import type { PageEvent } from '../server/nitro.ts'
import { foundByPage, tellParts } from '../server/page-parts.ts'
import { onRenderEnd } from '../server/render-end.ts'
import { keepUnstored } from '../server/shared-page.ts'
import type { VisitorCookies } from '../server/visitor-cookies.ts'
import { publicTokens, type SessionPayload } from '../session/payload.ts'
import { isProtected, sendToSignIn } from '../session/protected-pages.ts'

export default defineNuxtPlugin({
  name: 'seawall:session:server',
  async setup(nuxtApp) {
    const { $seawallSession, $seawallSide, $seawallConfig } = useProvided()
    if (!$seawallSession) return
    const { bridge, cookie } = $seawallSession
    const { session } = bridge
    const visitor = $seawallSide.cookies as VisitorCookies
    const { event: h3Event, error, islandContext } = nuxtApp.ssrContext!
    const event = h3Event as unknown as PageEvent
    const isPart = !!error || !!islandContext
    let isOnlyVisitor = false

    function found(): SessionPayload['found'] | undefined {
      if (session.status === 'unknown') return
      if (!visitor.isPersonal) return session.tokens ? undefined : 'visitor'
      if (session.tokens) return publicTokens(session.tokens)
      return isOnlyVisitor ? 'visitor' : 'signed-out'
    }

    function writePayload(): void {
      const result = found()
      const isUser = typeof result === 'object'
      const payload = result && { found: result, signInId: isUser ? cookie.id : undefined }
      nuxtApp.payload.seawallSession = payload satisfies SessionPayload | undefined
    }

    function guardPages(guard: GuardOptions): void {
      const mustSignIn = (route: Parameters<typeof isProtected>[0]): boolean =>
        isProtected(route) && session.status === 'signed-out' && visitor.isPersonal
      addRouteMiddleware((to) => (mustSignIn(to) ? sendToSignIn(to, guard) : undefined))
      // Stored tokens may turn out to have ended only at the page's own calls.
      const { currentRoute } = useRouter()
      nuxtApp.hook('app:rendered', async () => {
        if (mustSignIn(currentRoute.value)) await sendToSignIn(currentRoute.value, guard)
      })
    }

    onRenderEnd(nuxtApp, writePayload)
    if ($seawallConfig.guard && !error) guardPages($seawallConfig.guard)
    if (!visitor.isPersonal) return

    const fromPage = isPart ? foundByPage(event) : undefined
    const hasCookies = visitor.names().some((name) => name !== cookie.name)
    if (cookie.isSignedOut) bridge.hydrate('signed-out')
    else if (fromPage) bridge.hydrate(fromPage)
    else if (!hasCookies) bridge.hydrate('visitor')
    isOnlyVisitor = !cookie.isSignedOut && (fromPage ? fromPage === 'visitor' : !hasCookies)

    function onChange(): void {
      if (session.tokens && visitor.isPersonal) {
        // From here on the page is this user's, whatever headers it sets.
        visitor.wereUsed = true
        keepUnstored(event)
      }
      tellParts(event, found())
    }
    onChange()
    session.subscribe(() => {
      isOnlyVisitor = false
      onChange()
    })
    // A part's new cookies would never reach the browser, or its page has just tried.
    if (!isPart) await session.restore()
  },
})
