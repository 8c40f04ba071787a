import {
  isApiError,
  type ApiError,
  type ApiRequest,
  type ApiResponse,
  type Next,
} from '@seawall/api-client'
import { originOf } from '../destination/destination.ts'
import { isRepeatable } from '../writes/repeatable.ts'
import { assertSameSignIn, contextKeys, type Identity } from '../context-keys.ts'
import type { WriteTurn } from '../writes/write-order.ts'
import { headersWith } from '../request.ts'
import { askForToken } from '../user-code.ts'
import type { CallEvents } from '../observing/events.ts'
import { isRefusal, refreshFailure } from './refresh-failure.ts'
import { insideRefreshCode } from './refresh-scope.ts'
import type { Renewal } from './renewal.ts'
import type { Token, TokenSource } from './token-source.ts'

export interface AuthSetting {
  readonly source: TokenSource
  readonly renewal: Renewal
  readonly header: string
  readonly scheme: string
  /** Milliseconds for `getToken`, and for `refresh`. */
  readonly limit: number
  readonly shouldRefresh: (error: ApiError) => boolean
}

/** One call's steps: get a token, send, and after an expiry renew the token and replay once. */
export class AuthorizedCall {
  readonly #request: ApiRequest
  readonly #next: Next
  readonly #setting: AuthSetting
  readonly #identity: Identity
  readonly #turn: WriteTurn | undefined
  readonly #events: CallEvents | undefined
  /** What the first attempt carried, and how many refreshes had ended when it was read. */
  #token: Token
  #refreshesBefore = 0

  constructor(
    request: ApiRequest,
    next: Next,
    setting: AuthSetting,
    identity: Identity,
    turn?: WriteTurn,
  ) {
    this.#request = request
    this.#next = next
    this.#setting = setting
    this.#identity = identity
    this.#turn = turn
    this.#events = contextKeys.events.get(request)
  }

  async run(): Promise<ApiResponse> {
    try {
      this.#token = await this.#firstToken()
    } catch (error) {
      // The source wraps a session, whose own refresh has made this call.
      if ((error as ApiError).code === insideRefreshCode) return this.#next(this.#request)
      throw error
    }
    assertSameSignIn({ signIn: this.#identity })
    try {
      return await this.#send(this.#token)
    } catch (error) {
      if (!isApiError(error) || !this.#isExpiry(error)) throw error
      const token = await this.#renewedToken(error)
      // The request that was redirected has been acted on, so a write would be made twice.
      if (error.response?.redirected && !isRepeatable(this.#request)) throw error
      return this.#send(token)
    }
  }

  #getToken(): Promise<Token> {
    const { source, limit } = this.#setting
    return askForToken(() => source.getToken(), limit)
  }

  #firstToken(): Promise<Token> {
    const { renewal } = this.#setting
    this.#refreshesBefore = renewal.finished
    // Asked at once, so that a wrapped session can say that this call is its refresh's own.
    const token = this.#getToken()
    const running = renewal.running(this.#identity.id) ?? renewal.scope.running
    return running ? this.#tokenAfter(running, token) : token
  }

  async #tokenAfter(running: Promise<void>, asked: Promise<Token>): Promise<Token> {
    this.#events?.emit({ type: 'wait', reason: 'refresh' })
    // If that refresh fails, this call still has its own try.
    const hasFailed = running.then(
      () => false,
      () => true,
    )
    await asked
    if (await hasFailed) this.#events?.emit({ type: 'refresh', result: 'failed' })
    else this.#events?.emit({ type: 'refresh', result: this.#isSameUser ? 'renewed' : 'refused' })
    this.#refreshesBefore = this.#setting.renewal.finished
    return this.#getToken()
  }

  get #isSameUser(): boolean {
    return this.#setting.source.getSignInId?.() === this.#identity.id
  }

  #send(token: Token): Promise<ApiResponse> {
    const request = this.#request
    const { header, scheme } = this.#setting

    if (!token) return this.#inTurn(contextKeys.identity.set(request, this.#identity))
    const headers = headersWith(request, header, scheme ? `${scheme} ${token}` : token)
    const credentialHeaders =
      header === 'authorization'
        ? request.credentialHeaders
        : [...(request.credentialHeaders ?? []), header]
    return this.#inTurn({ ...request, headers, credentialHeaders, signIn: this.#identity })
  }

  #inTurn(request: ApiRequest): Promise<ApiResponse> {
    return this.#turn ? this.#turn.send(request, this.#next) : this.#next(request)
  }

  #isExpiry(error: ApiError): boolean {
    const { source, shouldRefresh } = this.#setting
    const { response } = error
    // Another origin never saw the token, so it cannot have found it expired.
    const isElsewhere =
      response?.redirected && originOf(response.url) !== originOf(this.#request.url)
    if (!source.refresh || error.status === 0 || isElsewhere || !this.#isSameUser) return false
    try {
      return shouldRefresh(error)
    } catch (mistake) {
      console.error(mistake)
      return false
    }
  }

  /** The token for the replay. Throws `expiry` when there is none, or it would be another user's. */
  async #renewedToken(expiry: ApiError): Promise<Token> {
    const { renewal } = this.#setting
    if (!renewal.running(this.#identity.id)) {
      const current = await this.#getToken()
      if (!this.#isSameUser) throw expiry
      if (current && current !== this.#token) return current
    }
    const isDone = renewal.finished > this.#refreshesBefore && !renewal.running(this.#identity.id)
    if (!isDone) await this.#refresh(expiry)

    const current = await this.#getToken()
    const wasRenewed = renewal.finished > this.#refreshesBefore
    // Where a cookie holds the session there is no token, before or after.
    const isUsable = current ? wasRenewed || current !== this.#token : wasRenewed && !this.#token
    const mayReplay = isUsable && this.#isSameUser
    if (!isDone) this.#events?.emit({ type: 'refresh', result: mayReplay ? 'renewed' : 'refused' })
    if (!mayReplay) throw expiry
    return current
  }

  async #refresh(expiry: ApiError): Promise<void> {
    const { renewal, limit } = this.#setting
    this.#events?.emit({ type: 'wait', reason: 'refresh' })
    try {
      await renewal.start(this.#identity.id, limit)
    } catch (failure) {
      const isRefused = isRefusal(failure)
      this.#events?.emit({ type: 'refresh', result: isRefused ? 'refused' : 'failed' })
      throw isRefused ? expiry : refreshFailure(failure)
    }
  }
}
