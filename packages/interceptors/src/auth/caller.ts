import type { Session } from './session/types.ts'
import type { TokenSource } from './token-source.ts'

export type SignInId = ReturnType<NonNullable<TokenSource['getSignInId']>>

/**
 * The sign-in that a call belongs to. It is noted when the call is made, because a retry or a wait
 * may come before `withAuth` in the chain, and the user may change meanwhile.
 */
export class Caller {
  /** Whether a refresh function of this same source made the call. */
  isRefresh = false
  readonly #source: TokenSource
  #signIn: SignInId
  #isNoted: boolean

  constructor(source: TokenSource & Partial<Pick<Session, 'status'>>) {
    this.#source = source
    this.#signIn = source.getSignInId?.()
    // A visitor's call may yet be signed in on its way, by an earlier interceptor.
    this.#isNoted = this.#signIn !== undefined && (source.status ?? 'signed-in') === 'signed-in'
  }

  get signIn(): SignInId {
    if (!this.#isNoted) this.#signIn = this.#source.getSignInId?.()
    this.#isNoted = true
    return this.#signIn
  }
}
