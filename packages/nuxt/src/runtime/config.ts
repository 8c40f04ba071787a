import type { ApiClient, ClientOptions, Interceptor } from '@seawall/api-client'
import type { FormattingSettings } from '@seawall/i18n-formatting/vue'
import type { CsrfOptions, RecommendedOptions } from '@seawall/interceptors'

export interface GuardOptions {
  /** The path of the sign-in page. */
  signIn: string
  /**
   * The query parameter of the sign-in page that says where the user was going.
   * @default 'redirect'
   */
  parameter?: string
  /**
   * Where a user goes after signing in, when the parameter names no page of the app.
   * @default '/'
   */
  home?: string
}

export interface SeawallContext {
  /** A client that sends no token and starts no refresh: for `refresh` and `revoke`. */
  plain: ApiClient
}

/** The options of `recommended`, and those below. */
export interface SeawallConfig extends Omit<RecommendedOptions, 'breaker' | 'retry' | 'devtools'> {
  /** The result of `withRetry`. Make it outside the function, so that visitors share its health. */
  retry?: Interceptor | false
  /** The result of `withBreaker`, made outside the function too. */
  breaker?: Interceptor | false
  /** Options of `createClient`, such as `headers` and `credentials`. */
  client?: Omit<ClientOptions, 'baseURL' | 'interceptors'>
  /** Sends a visitor to sign in before a page with `definePageMeta({ requiresAuth: true })`. */
  guard?: GuardOptions
  /** The ids of stores, and the keys of `useState`, that outlast a sign-out. */
  keepOnSignOut?: readonly string[]
  /** Headers of the page's request that the server passes on to the API, such as `Accept-Language`. */
  forwardHeaders?: readonly string[]
  /** Options of `withCsrf`, which then signs the writes of both clients, on both sides. */
  csrf?: CsrfOptions
  /** Settings of `formattingPlugin`, where `@seawall/i18n-formatting` is installed. */
  formatting?: Omit<FormattingSettings, 'renderedAt' | 'isHydrating'>
}

export type Configure<Config = SeawallConfig> = (context: SeawallContext) => Config
