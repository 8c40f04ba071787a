import type { Inspector } from '@seawall/interceptors'
import type { App } from 'vue'

export interface DevtoolsOptions {
  /**
   * The most calls that are remembered.
   * @default 200
   */
  history?: number
  /**
   * The corner of the button that opens the inspector. `false` shows none: use `mount`.
   * @default 'bottom-right'
   */
  position?: 'bottom-right' | 'bottom-left' | false
  /**
   * `auto` follows the system.
   * @default 'auto'
   */
  theme?: 'auto' | 'light' | 'dark'
}

/** Reactive, so that a page or a test can set them too. `offline`, `delay` and `failures` outlast a reload. */
export interface Switches {
  /** No request leaves, and `navigator.onLine` says so. */
  offline: boolean
  /** Milliseconds that each request waits before it leaves. */
  delay: number
  /** The share of requests, from 0 to 1, that are answered 503 and never leave. */
  failures: number
  /** No request leaves. It turns itself off after two seconds. */
  restart: boolean
  /** Calls under `withAuth` are answered 401. It turns itself off at the next refresh. */
  expiredToken: boolean
}

/** A Vue plugin for `app.use`, and the `devtools` option of `recommended`. */
export interface Devtools extends Inspector {
  install: (app: App) => void
  readonly switches: Switches
  /** Shows the inspector inside an element of your own. Returns a function that removes it. */
  mount: (element: Element, options?: Pick<DevtoolsOptions, 'theme'>) => () => void
}
