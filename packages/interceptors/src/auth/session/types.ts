import type { TokenSource } from '../token-source.ts'

export interface Tokens {
  /** Empty where a cookie holds the session. */
  accessToken: string
  refreshToken?: string
  /** Epoch milliseconds. */
  expiresAt?: number
}

/** OAuth's own answer. `expires_in` is in seconds. */
export interface OAuthTokens {
  access_token: string
  refresh_token?: string
  expires_in?: number
}

/** Anything without a token, or nothing at all, stands for a session that lives in a cookie alone. */
export type GivenTokens = Tokens | OAuthTokens | object | true | void

export type SessionStatus = 'unknown' | 'signed-in' | 'signed-out'

export type TokenStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

export interface SessionOptions {
  /**
   * Gets new tokens. It ends the session by resolving `null`, or by rejecting with a 400, 401 or
   * 403. Any other failure leaves the session standing.
   */
  refresh: (
    current: Tokens | undefined,
    context: { signal: AbortSignal },
  ) => Promise<GivenTokens | null>
  /** Tells the server of a sign-out. */
  revoke?: (current: Tokens | undefined) => unknown
  /** Called once in each tab when a refresh is refused. Not for `signOut` or `restore`. */
  onExpired?: () => void
  /**
   * Where the tokens are kept.
   * @default 'memory'
   */
  storage?: 'memory' | 'local' | 'session' | TokenStorage
  /**
   * Tabs share the session that has the same name.
   * @default 'default'
   */
  name?: string
  /**
   * A call made this many milliseconds before `expiresAt` refreshes first.
   * @default 30_000
   */
  refreshAhead?: number
  /**
   * Milliseconds for `refresh`, for `revoke`, and for the wait on another tab's refresh.
   * @default 10_000
   */
  timeout?: number
}

export interface Session extends TokenSource {
  readonly tokens: Tokens | undefined
  readonly status: SessionStatus
  signIn: (tokens?: GivenTokens) => void
  /** Signs every tab out at once, then revokes. Resolves with whether that reached the server. */
  signOut: () => Promise<boolean>
  /** Tries a refresh if the status is `unknown`. It stays so when the server cannot be reached. */
  restore: () => Promise<SessionStatus>
  /** Calls back after each change of `status` or `tokens`. Returns a function that unsubscribes. */
  subscribe: (listener: (session: Session) => void) => () => void
  getToken: () => Promise<string | undefined>
  /** Refreshes now, or joins the refresh under way. Resolves with whether the user is signed in. */
  refresh: () => Promise<boolean>
  getSignInId: () => number
}
