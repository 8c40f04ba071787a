import {
  ApiError,
  isApiError,
  type ApiRequest,
  type ApiResponse,
  type Next,
} from '@seawall/api-client'
import { assertSameSignIn, type Identity } from '../context-keys.ts'
import { isWrite } from '../request.ts'
import { identityOf } from '../sharing/fingerprint.ts'
import { waitFor } from '../wait-for.ts'

/** Their effect depends on their order. A POST adds something, whenever it comes. */
const orderedMethods = ['PUT', 'PATCH', 'DELETE']

export const supersededCode = 'SUPERSEDED'

/** One write's place among the unfinished writes to its URL. */
export class WriteTurn {
  /** A later write may have taken effect, so this one must not be sent again. */
  isSuperseded = false
  #isSending = false
  #sends = 0
  #wake: (() => void) | undefined
  readonly #isOrdered: boolean
  /** Oldest first. */
  readonly #line: WriteTurn[]

  constructor(isOrdered: boolean, line: WriteTurn[]) {
    this.#isOrdered = isOrdered
    this.#line = line
    line.push(this)
  }

  /** Makes one attempt, as soon as it can overtake no earlier write and follows no later one. */
  async send(request: ApiRequest, next: Next): Promise<ApiResponse> {
    while (!this.isSuperseded && this.#mustWait()) {
      await waitFor<void>(request.signal, (wake) => (this.#wake = wake))
    }
    if (this.isSuperseded) {
      const message = 'A later write to the same URL was sent first, so this one was not repeated.'
      throw new ApiError('conflict', message, { code: supersededCode })
    }
    this.#isSending = true
    this.#sends += 1
    this.#wakeAll()
    let isRefused = false
    try {
      assertSameSignIn(request)
      return await next(request)
    } catch (error) {
      isRefused = isApiError(error) && !error.outcomeUnknown
      throw error
    } finally {
      this.#isSending = false
      if (!isRefused) for (const turn of this.#earlier) turn.isSuperseded = turn.#isOrdered
      this.#wakeAll()
    }
  }

  leave(): void {
    this.#line.splice(this.#line.indexOf(this), 1)
    this.#wakeAll()
  }

  get #earlier(): WriteTurn[] {
    return this.#line.slice(0, this.#line.indexOf(this))
  }

  /** First attempts that the app makes side by side go side by side, as they would with fetch. */
  #mustWait(): boolean {
    const isRepeat = this.#sends > 0
    const goesFirst = (turn: WriteTurn): boolean =>
      turn.#isSending
        ? isRepeat || turn.#sends > 1
        : !turn.isSuperseded && (isRepeat || turn.#sends === 0)
    if (this.#earlier.some((turn) => turn.#isOrdered && goesFirst(turn))) return true
    // A later write is on the wire, and only its refusal leaves room for this one.
    const later = this.#line.slice(this.#line.indexOf(this) + 1)
    return this.#isOrdered && later.some((turn) => turn.#isSending)
  }

  #wakeAll(): void {
    for (const turn of this.#line) turn.#wake?.()
  }
}

/** Keeps a repeated PUT, PATCH or DELETE from reaching the server after a later write to the same URL. */
export class WriteOrder {
  readonly #lines = new Map<string, WriteTurn[]>()

  /** `call` makes each of its attempts through the turn, if it is given one. */
  run(
    request: ApiRequest,
    identity: Identity | undefined,
    call: (turn?: WriteTurn) => Promise<ApiResponse>,
  ): Promise<ApiResponse> {
    const isOrdered = orderedMethods.includes(request.method)
    if (!isOrdered && (this.#lines.size === 0 || !isWrite(request))) return call()
    const key = `${request.url} ${identityOf(identity?.source)} ${identity?.id}`
    if (!isOrdered && !this.#lines.has(key)) return call()

    const line = this.#lines.get(key) ?? []
    this.#lines.set(key, line)
    const turn = new WriteTurn(isOrdered, line)
    return new Promise<ApiResponse>((resolve) => resolve(call(turn))).finally(() => {
      turn.leave()
      if (line.length === 0) this.#lines.delete(key)
    })
  }
}
