import type { ApiRequest } from '@seawall/api-client'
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

  isOf(source: TokenSource): boolean {
    return source === this.#source
  }

  get signIn(): SignInId {
    if (!this.#isNoted) this.#signIn = this.#source.getSignInId?.()
    this.#isNoted = true
    return this.#signIn
  }
}

/** One key for all: with a key for each client, a server that makes one per request is five times slower. */
const callersKey: unique symbol = Symbol()

interface Marks {
  /** One for each `withAuth` of the chain. */
  [callersKey]?: Caller[]
}

export function withCaller(earlier: Marks | undefined, caller: Caller): Marks {
  const others = earlier?.[callersKey]
  return { [callersKey]: others ? [...others, caller] : [caller] }
}

/** The one that was noted when the call was made, or else the present one. */
export function callerOf(request: ApiRequest & Marks, source: TokenSource): Caller {
  return request[callersKey]?.find((caller) => caller.isOf(source)) ?? new Caller(source)
}
