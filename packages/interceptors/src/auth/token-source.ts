export type Token = string | null | undefined

/** A session, or a few lines around an identity SDK. */
export interface TokenSource {
  /** Resolves with nothing where a cookie holds the session. */
  getToken(): Token | Promise<Token>
  /** Renews the token after a 401. Resolving `null` or `false` says that the user is signed out. */
  refresh?(): unknown
  /** Changes when another user signs in. A call is never sent or replayed under a new value. */
  getSignInId?(): string | number | undefined
}
