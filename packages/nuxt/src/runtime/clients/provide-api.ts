import configure from '#build/seawall/config'
import { createClient, type ApiClient, type Interceptor } from '@seawall/api-client'
import {
  recommended,
  sessionBridge,
  withCsrf,
  withRetry,
  type AuthInterceptor,
  type SessionBridge,
} from '@seawall/interceptors'
import type { NuxtApp } from 'nuxt/app'
import type { SeawallConfig } from '../config.ts'
import { cookieStorage, day } from '../cookies/cookie-storage.ts'
import { decodeCookie } from '../cookies/page-cookies.ts'
import type { Provided, Side } from '../provided.ts'
import { withRefreshCalls } from '../session/refresh-calls.ts'
import { SignInCookie, withoutSignedOutCookies } from '../session/sign-in-cookie.ts'
import { lateClient } from './late-client.ts'

function readConfig(plain: ApiClient): SeawallConfig {
  const config = typeof configure === 'function' ? configure({ plain }) : undefined
  if (config && !('then' in config)) return config
  throw new TypeError(
    'seawall.config must export a function that returns its options at once, as in defineSeawallConfig(() => ({})).',
  )
}

function linkSession({ auth, guard }: SeawallConfig, side: Side): Provided['$seawallSession'] {
  const source = typeof auth === 'function' ? (auth as AuthInterceptor).source : auth
  const bridge: SessionBridge | undefined = source ? sessionBridge(source) : undefined
  if (!bridge && guard) throw new TypeError('guard needs the result of createSession as auth.')
  // The longest that a browser keeps a cookie.
  const storage = cookieStorage(side.cookies, { maxAge: 400 * day, secure: side.isSecure })
  return bridge && { bridge, cookie: new SignInCookie(bridge, storage) }
}

function csrfOf({ csrf }: SeawallConfig, { cookies }: Side): Interceptor[] {
  if (!csrf) return []
  const getToken = (): string => decodeCookie(cookies.get(csrf.cookie ?? 'XSRF-TOKEN') ?? '')
  return [withCsrf({ getToken, ...csrf })]
}

/** Builds one visitor's clients from the app's file. */
export function provideApi(nuxtApp: Pick<NuxtApp, 'provide'>, side: Side): void {
  const { defaults, resolveBase = (baseURL) => baseURL } = side
  const base = createClient(side.client)
  // `plain` is an argument of the function that returns its options.
  let plain = base.extend({ interceptors: side.interceptors?.({}) })
  nuxtApp.provide('seawallSide', side)
  const config = readConfig(lateClient(() => plain, resolveBase))

  const { client, breaker = defaults.breaker, retry = defaults.retry ?? withRetry() } = config
  const session = linkSession(config, side)
  const outer = side.interceptors?.(config) ?? []
  const csrf = csrfOf(config, side)
  const refreshes = session ? [withRefreshCalls(session.bridge, retry, side.refreshStep)] : []
  plain = base.extend({ ...client, interceptors: [...outer, ...refreshes, ...csrf] })

  const perAttempt = [...csrf, ...(config.perAttempt ?? [])]
  const interceptors = [
    ...(session ? [withoutSignedOutCookies(session.cookie)] : []),
    ...outer,
    ...recommended({ ...defaults, ...config, breaker, retry, perAttempt }),
  ]
  const api = base.extend({ ...client, interceptors })
  nuxtApp.provide('seawallConfig', config)
  nuxtApp.provide('seawallSession', session)
  nuxtApp.provide(
    'seawallApi',
    lateClient(() => api, resolveBase),
  )
}
