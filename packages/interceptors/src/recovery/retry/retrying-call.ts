import type { ApiError, ApiRequest, ApiResponse, Next } from '@seawall/api-client'
import { sleep, type Clock, type RetryEvent } from '@seawall/resilience'
import { assertSameSignIn, contextKeys } from '../../context-keys.ts'
import { notify } from '../../observing/notify.ts'
import type { CallHealth } from '../breaker/types.ts'
import { timeLeft } from '../clock.ts'
import type { NamedWaits } from '../cooldowns/named-waits.ts'
import { maySendAgain } from '../../writes/repeatable.ts'
import { supersededCode, type WriteTurn } from '../../writes/write-order.ts'
import type { RetryPlan } from './options.ts'
import type { OriginBudget } from './origin-budget.ts'

export interface CallSetting {
  readonly plan: RetryPlan
  readonly clock: Clock
  readonly budget: OriginBudget | undefined
  readonly health: CallHealth
  readonly namedWaits: NamedWaits
  readonly turn: WriteTurn | undefined
}

type GiveUpReason = Extract<RetryEvent, { type: 'give-up' }>['reason']

const inTurn = (turn: WriteTurn, next: Next): Next =>
  Object.assign((request: ApiRequest) => turn.send(request, next), {
    interceptors: next.interceptors,
  })

/** The retry loop: the attempts of one call, and the waits between them. */
export class RetryingCall {
  readonly #request: ApiRequest
  readonly #next: Next
  readonly #setting: CallSetting
  /** No attempt starts later than this. */
  readonly #latest: number
  /** When `maxWait` runs out. The first attempt, and a wait that the server names, put it off. */
  #waitEnd: number
  /** The attempt that is under way or comes next, counted from 0. */
  #attempt = 0
  #backoff: number | undefined

  constructor(request: ApiRequest, next: Next, setting: CallSetting) {
    const { plan, clock } = setting
    const began = clock.now()
    this.#request = request
    this.#next = setting.turn ? inTurn(setting.turn, next) : next
    this.#setting = setting
    this.#latest = began + Math.min(plan.maxElapsed, timeLeft(request))
    this.#waitEnd = plan.maxWait > 0 ? began + plan.maxWait : Infinity
  }

  async run(): Promise<ApiResponse> {
    const { plan, health, budget, namedWaits } = this.#setting
    const send: Next = (request) => {
      assertSameSignIn(request)
      return namedWaits.send(request, this.#next, health.dependency, this.#latest)
    }
    if (health.mustQueue) {
      await health.wait({ maxWait: this.#mayQueueFor, isPatient: plan.isPatient })
    }
    const firstSentAt = this.#now
    let lastError: ApiError | undefined
    for (;;) {
      try {
        const request = { ...this.#request, attempt: this.#attempt }
        const response = await health.send(request, send)
        budget?.succeed()
        return response
      } catch (thrown) {
        const error = thrown as ApiError
        if (lastError && error?.code === supersededCode) throw lastError
        if (this.#attempt === 0) this.#waitEnd += this.#now - firstSentAt
        lastError = error
        await this.#recoverFrom(error)
      }
    }
  }

  get #now(): number {
    return this.#setting.clock.now()
  }

  get #attempts(): number {
    const { attempts, isExplicit } = this.#setting.plan
    return contextKeys.fallback.get(this.#request) && !isExplicit ? 2 : attempts
  }

  get #mayQueue(): boolean {
    return this.#setting.plan.maxWait > 0 && this.#request.breaker !== false
  }

  get #mayQueueFor(): number {
    return this.#mayQueue ? Math.min(this.#waitEnd, this.#latest) - this.#now : 0
  }

  /** Resolves when the next attempt may go. Throws the error when there is to be none. */
  async #recoverFrom(error: ApiError): Promise<void> {
    const request = this.#request
    const { plan, health, budget, turn } = this.#setting
    const isSafe = maySendAgain(Object(error) as ApiError, request) && !turn?.isSuperseded
    if (!isSafe || request.signal?.aborted) throw error
    if (!plan.shouldRetry(Object(error) as ApiError, request)) throw error

    this.#attempt += 1
    if (this.#attempt >= this.#attempts) {
      if (this.#attempt > 1) budget?.exhaust(this.#mayQueue)
      this.#giveUp('attempts', error)
    }
    const waitsAlone = !this.#mayQueue || !!error.retryAfter || !health.mustQueue
    if (waitsAlone) await this.#backOff(error)
    else this.#pay(error)
    // Other calls may have failed meanwhile.
    if (this.#mayQueue && health.mustQueue) await this.#queue(error, waitsAlone)
  }

  async #backOff(error: ApiError): Promise<void> {
    const { plan, clock } = this.#setting
    this.#backoff = plan.waitAfter(this.#attempt - 1, this.#backoff)
    // Clients that were all told the same wait must not all come back together.
    const named = error.retryAfter ? error.retryAfter * plan.spread() : 0
    const left = this.#waitEnd - this.#now
    const delay = Math.max(Math.min(this.#backoff, left), named)
    const isTooLate = this.#now + delay > this.#latest || (!named && left < this.#backoff / 2)
    // A stale answer now is worth more than a fresh one after a long cooldown.
    const hasBetter = named > 0 && contextKeys.fallback.get(this.#request)
    if (isTooLate || hasBetter) this.#giveUp('elapsed', error)
    this.#pay(error)

    this.#emit({ type: 'retry', attempt: this.#attempt - 1, delay, error })
    const reason = named >= delay && named > 0 ? 'retry-after' : 'backoff'
    contextKeys.events.get(this.#request)?.emit({ type: 'wait', reason, delay })
    this.#waitEnd += named
    await sleep(delay, this.#request.signal, clock)
  }

  async #queue(error: ApiError, wasAnnounced: boolean): Promise<void> {
    const { plan, health } = this.#setting
    const attempt = this.#attempt - 1
    const mayGo = await health.wait({
      maxWait: this.#mayQueueFor,
      isLastAttempt: this.#attempt === this.#attempts - 1,
      isPatient: plan.isPatient,
      onWait: wasAnnounced
        ? undefined
        : (delay) => this.#emit({ type: 'retry', attempt, delay, error }),
    })
    if (!mayGo) this.#giveUp('elapsed', error)
  }

  #pay(error: ApiError): void {
    if (this.#setting.budget?.pay(error, this.#mayQueue) === false) this.#giveUp('budget', error)
  }

  #giveUp(reason: GiveUpReason, error: ApiError): never {
    this.#emit({ type: 'give-up', attempt: this.#attempt - 1, reason, error })
    throw error
  }

  #emit(event: RetryEvent): void {
    for (const listener of this.#setting.plan.listeners) notify(listener, event, this.#request)
  }
}
