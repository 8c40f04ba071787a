import type { ApiClient, ClientOptions, Interceptor } from '@seawall/api-client'
import type { RecommendedOptions, SessionBridge } from '@seawall/interceptors'
import { useNuxtApp } from 'nuxt/app'
import type { SeawallConfig } from './config.ts'
import type { PageCookies } from './cookies/page-cookies.ts'
import type { SignInCookie } from './session/sign-in-cookie.ts'

/** What differs between the server and the browser. */
export interface Side {
  client: ClientOptions
  /** They fill what the app's file leaves out. */
  defaults: Pick<RecommendedOptions, 'devtools'> & { breaker?: Interceptor; retry?: Interceptor }
  cookies: PageCookies
  /** Whether the page is on HTTPS. */
  isSecure: boolean
  /** The outermost of both clients. */
  interceptors?: (config: SeawallConfig) => Interceptor[]
  /** Runs around each attempt of a refresh. */
  refreshStep?: Interceptor
  /** Completes the `baseURL` that is given to `extend`. */
  resolveBase?: (baseURL: string) => string
}

/** What the module's plugins give one visitor's app. */
export interface Provided {
  $seawallApi: ApiClient
  $seawallConfig: SeawallConfig
  $seawallSide: Side
  /** Absent unless `auth` is a session. */
  $seawallSession: { bridge: SessionBridge; cookie: SignInCookie } | undefined
}

export const useProvided = (): Provided => useNuxtApp() as unknown as Provided
