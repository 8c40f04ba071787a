import type { Session, SessionStatus, Tokens } from '@seawall/interceptors'
import { useSession, type SessionRefs } from '@seawall/interceptors/vue'
import { useNuxtApp } from 'nuxt/app'
import { computed, getCurrentInstance, shallowRef } from 'vue'
import { afterHydration } from '../data/hydration.ts'
import type { SessionPayload } from './payload.ts'

function asRendered(payload?: SessionPayload): { status: SessionStatus; tokens?: Tokens } {
  if (!payload) return { status: 'unknown' }
  const { found } = payload
  return typeof found === 'object'
    ? { status: 'signed-in', tokens: found }
    : { status: 'signed-out' }
}

/** The browser may know better, as on a cached page. A component still hydrates as it was rendered. */
export function useSessionRefs(session: Session): SessionRefs {
  const nuxtApp = useNuxtApp()
  const refs = useSession(session)
  if (!nuxtApp.isHydrating || !nuxtApp.payload.serverRendered || !getCurrentInstance()) return refs

  const payload = nuxtApp.payload.seawallSession as SessionPayload | undefined
  const rendered = shallowRef<ReturnType<typeof asRendered> | undefined>(asRendered(payload))
  afterHydration(nuxtApp, () => (rendered.value = undefined))
  const status = computed(() => rendered.value?.status ?? refs.status.value)
  return {
    ...refs,
    status,
    isSignedIn: computed(() => status.value === 'signed-in'),
    tokens: computed(() => (rendered.value ? rendered.value.tokens : refs.tokens.value)),
  }
}
