import type { ApiResponse, Next } from '@seawall/api-client'
import { markShared, type SharedFailure } from '../recovery/failures.ts'
import type { NotedRequest } from '../request.ts'
import { copyError, copyResponse } from './copy.ts'
import { areSameThings, likenessOf, shapingHeaders, type Likeness } from './request-key.ts'

/** One caller's short `timeout` or `retry: false` must not decide for another. */
const mannerOptions = [
  'timeout',
  'firstByteTimeout',
  'idleTimeout',
  'deadline',
  'idempotent',
  'retry',
  'breaker',
  'policy',
  'rateLimit',
  'faults',
  'httpCache',
  'fetchOptions',
  'hasStaleFallback',
]

/** A read, with what it takes to tell whether another is the same. That is worked out only when one comes. */
export class Read {
  readonly request: NotedRequest
  readonly next: Next
  readonly #sender: readonly unknown[]
  #likeness: Likeness | undefined

  constructor(request: NotedRequest, next: Next, sender: readonly unknown[]) {
    this.request = request
    this.next = next
    this.#sender = sender
  }

  isSameAs(other: Read): boolean {
    const [mine, theirs] = [this.#describe(), other.#describe()]
    return mine.text === theirs.text && areSameThings(mine.things, theirs.things)
  }

  #describe(): Likeness {
    if (this.#likeness) return this.#likeness
    const { request } = this
    const { text, things } = likenessOf(request, this.next, this.#sender)
    const manner = mannerOptions.map((name) => request[name as keyof NotedRequest])
    const { epoch, signIn } = request
    // Where a cookie holds the session, only the sign-in tells two users apart.
    const cookieOwner = signIn && !request.headers[signIn.header] ? signIn : undefined
    this.#likeness = {
      text: text + JSON.stringify([shapingHeaders(request), manner, cookieOwner?.id]),
      things: [...things, epoch, cookieOwner?.source],
    }
    return this.#likeness
  }
}

/** A request under way, and the callers who wait for it. It ends when the last of them leaves. */
export class Flight {
  readonly read: Read
  readonly #answer: Promise<ApiResponse>
  readonly #controller: AbortController | undefined
  readonly #land: (flight: Flight) => void
  #boarded = 0
  #aboard = 0
  #failure: SharedFailure | undefined

  constructor(read: Read, land: (flight: Flight) => void) {
    const { request, next } = read
    this.read = read
    this.#land = land
    // A first caller without a signal never leaves, so that flight needs no controller.
    this.#controller = request.signal && new AbortController()
    this.#answer = next(
      this.#controller ? { ...request, signal: this.#controller.signal } : request,
    )
  }

  /** While a caller is alone, the answer is its own and needs no copy. */
  async board(signal: AbortSignal | undefined): Promise<ApiResponse> {
    this.#boarded += 1
    this.#aboard += 1
    try {
      const response = await (signal ? this.#untilLeaving(signal) : this.#answer)
      this.#land(this)
      return this.#boarded > 1 ? copyResponse(response) : response
    } catch (error) {
      if (signal?.aborted) throw error
      this.#land(this)
      if (this.#boarded === 1) throw error
      const copy = copyError(error)
      markShared(copy, (this.#failure ??= {}))
      throw copy
    }
  }

  #untilLeaving(signal: AbortSignal): Promise<ApiResponse> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(signal.reason)
        this.#aboard -= 1
        if (this.#aboard > 0) return
        this.#land(this)
        this.#controller?.abort(signal.reason)
      }
      this.#answer
        .then(resolve, reject)
        .then(() => signal.removeEventListener('abort', leave), reject)
      if (signal.aborted) leave()
      else signal.addEventListener('abort', leave)
    })
  }
}
