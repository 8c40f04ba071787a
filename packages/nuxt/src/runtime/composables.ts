import type { ApiClient } from '@seawall/api-client'
import type { OpenApiClient } from '@seawall/api-client/openapi'
import type { SessionRefs } from '@seawall/interceptors/vue'
import { computed, type ComputedRef } from 'vue'
import type { SeawallTypes } from '../index.ts'
import type { Configure, SeawallConfig } from './config.ts'
import {
  cookieStorage,
  type CookieStorage,
  type CookieStorageOptions,
} from './cookies/cookie-storage.ts'
import { useProvided } from './provided.ts'
import { useSessionRefs } from './session/session-refs.ts'

type Api = SeawallTypes extends { paths: infer Paths } ? OpenApiClient<Paths> : ApiClient
type User = SeawallTypes extends { user: infer Named } ? Named : Record<string, unknown>

export interface SeawallSession extends SessionRefs {
  /** The `user` that came with the sign-in, or with a refresh. */
  user: ComputedRef<User | undefined>
}

/** This visitor's client. Call it in setup, a store, a plugin or a middleware, and keep the result. */
export function useApi<Paths>(): unknown extends Paths ? Api : OpenApiClient<Paths>
export function useApi(): Api
export function useApi(): unknown {
  return useProvided().$seawallApi
}

/** The session in `seawall.config.ts` as refs, with its user. */
export function useSeawallSession(): SeawallSession {
  const session = useProvided().$seawallSession?.bridge.session
  if (!session) throw new TypeError('useSeawallSession needs the result of createSession as auth.')
  const refs = useSessionRefs(session)
  const user = computed(() => (refs.tokens.value as { user?: User } | undefined)?.user)
  return { ...refs, user }
}

/** A storage that the server and the browser both read. Scripts can read it too. */
export function useCookieStorage(options: CookieStorageOptions = {}): CookieStorage {
  const { cookies, isSecure } = useProvided().$seawallSide
  return cookieStorage(cookies, { secure: isSecure, ...options })
}

/** Types the default export of `seawall.config.ts`. It runs for each request, and once in the browser. */
export function defineSeawallConfig<Config extends SeawallConfig>(
  configure: Configure<Config>,
): Configure<Config> {
  return configure
}
