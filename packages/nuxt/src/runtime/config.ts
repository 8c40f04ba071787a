import type { ApiClient, ClientOptions, Interceptor } from '@seawall/api-client'
import type { FormattingSettings } from '@seawall/i18n-formatting/vue'
import type { RecommendedOptions } from '@seawall/interceptors'

export interface SeawallContext {
  /** A client with the base URL and the visitor's cookies, and nothing else: for the refresh call. */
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
  /** Settings of `formattingPlugin`, where `@seawall/i18n-formatting` is installed. */
  formatting?: Omit<FormattingSettings, 'renderedAt' | 'isHydrating'>
}

export type Configure<Config = SeawallConfig> = (context: SeawallContext) => Config
