import type { Session } from '@seawall/interceptors'
import { requireSession } from '@seawall/interceptors/router'
import { defineNuxtPlugin, useRouter, type NuxtApp } from 'nuxt/app'
import type { GuardOptions } from '../config.ts'
import { afterHydration } from '../data/hydration.ts'
import { PageData } from '../data/page-data.ts'
import { useProvided } from '../provided.ts'
import { followUser } from '../session/follow-user.ts'
import type { SessionPayload } from '../session/payload.ts'
import { isProtected } from '../session/protected-pages.ts'
import { askWhatServerCouldNot, takeOver } from '../session/take-over.ts'

function guardPages(nuxtApp: NuxtApp, session: Session, guard: GuardOptions): void {
  const router = useRouter()
  // An outage is no reason to ask for a password.
  const install = (): unknown => requireSession(router, session, { ...guard, allowUnknown: true })
  if (!nuxtApp.payload.serverRendered) return void install()

  // The server's page hydrates as it is, and is left afterwards if the browser knows better.
  afterHydration(nuxtApp, async () => {
    install()
    const here = router.currentRoute.value
    const wasSentToSignIn = (guard.parameter ?? 'redirect') in here.query
    const mayLeave = session.status === 'signed-out' ? isProtected(here) : wasSentToSignIn
    const { path, query, hash } = here
    if (mayLeave) await router.replace({ path, query, hash, force: true })
  })
}

export default defineNuxtPlugin({
  name: 'seawall:session:client',
  setup(nuxtApp) {
    const { $seawallSession, $seawallConfig } = useProvided()
    if (!$seawallSession) return
    const { bridge, cookie } = $seawallSession
    const { guard, keepOnSignOut } = $seawallConfig
    const payload = nuxtApp.payload.seawallSession as SessionPayload | undefined

    const renderedFor = takeOver(bridge, cookie, payload)
    followUser(nuxtApp, bridge.session, new PageData(nuxtApp, keepOnSignOut), renderedFor)
    if (guard) guardPages(nuxtApp, bridge.session, guard)
    afterHydration(nuxtApp, () => askWhatServerCouldNot(bridge.session, cookie, payload))
    afterHydration(nuxtApp, () => cookie.revokeIfDue())
    addEventListener('online', () => void cookie.revokeIfDue())
  },
})
