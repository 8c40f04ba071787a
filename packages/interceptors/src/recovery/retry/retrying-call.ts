import type { ApiError, ApiResponse, Next } from '@seawall/api-client'
import { sleep, type RetryEvent } from '@seawall/resilience'
import { notify } from '../../observing/notify.ts'
import { amend, type NotedRequest } from '../../request.ts'
import { sharedOf } from '../failures.ts'
import { Admission, refusal, type Hold } from '../health/admission.ts'
import type { Health } from '../health/health.ts'
import { timing } from '../health/timing.ts'
import { CallPauses } from '../throttling/call-pauses.ts'
import { usualAttempts, type RetryPlan } from './options.ts'
import type { OriginBudget } from './origin-budget.ts'
import { maySendAgain } from './repeatable.ts'

export interface CallSetting {
  readonly plan: RetryPlan
  readonly health: Health
  readonly dependency: string
  readonly budget: OriginBudget | undefined
  /** A budget that the app gave pays for every retry. The usual one pays only for those made alone. */
  readonly isBudgetGiven: boolean
}

type GiveUpReason = Extract<RetryEvent, { type: 'give-up' }>['reason']

/** Throttled calls leave this much of the usual budget to others, who may be other users. */
const budgetReserve = 10

/** The attempts of one call, and the waits between them. */
export class RetryingCall {
  readonly #request: NotedRequest
  readonly #next: Next
  readonly #setting: CallSetting
  readonly #admission: Admission
  readonly #pauses: CallPauses
  readonly #began: number
  /** No attempt starts later than this. */
  readonly #latest: number
  /** The time that does not count against the hold: a pause that the server named, or a cut transfer. */
  #excused = 0
  /** When the first attempt left. */
  #sentAt = 0
  /** The attempt that is under way or comes next, counted from 0. */
  #attempt = 0
  #backoff: number | undefined

  constructor(request: NotedRequest, next: Next, setting: CallSetting) {
    this.#request = request
    this.#next = next
    this.#setting = setting
    this.#admission = new Admission(setting.health, setting.dependency, request)
    this.#began = setting.health.clock.now()
    this.#latest = Math.min(this.#began + setting.plan.maxElapsed, request.deadlineAt ?? Infinity)
    this.#pauses = new CallPauses(setting.health.pauses, setting.dependency, this.#latest, next)
  }

  async run(): Promise<ApiResponse> {
    const { health, budget } = this.#setting
    if (health.pauses.areAny) await this.#waitOutPauses()
    if (this.#admission.obstacle()) await this.#enterFirst()
    this.#sentAt = this.#now
    for (;;) {
      try {
        const request = this.#pauses.prepare(amend(this.#request, { attempt: this.#attempt }))
        const response = await this.#admission.send(request, this.#next)
        budget?.deposit()
        return response
      } catch (error) {
        await this.#recoverFrom(error as ApiError)
      }
    }
  }

  get #now(): number {
    return this.#setting.health.clock.now()
  }

  get #attempts(): number {
    const { attempts, isExplicit } = this.#setting.plan
    return this.#request.hasStaleFallback && !isExplicit ? 2 : attempts
  }

  get #holdEnd(): number {
    return this.#began + Math.min(this.#excused + timing.longestHold, this.#setting.plan.maxElapsed)
  }

  /** A failure among successes is bad luck and no outage, so the usual wait grows one step later. */
  get #backoffStep(): number {
    const failed = this.#attempt - 1
    const isScattered = this.#setting.plan.isHeld && this.#admission.isAmongSuccesses
    return isScattered ? Math.max(0, failed - 1) : failed
  }

  async #waitOutPauses(): Promise<void> {
    const before = this.#now
    await this.#pauses.waitOut(this.#request)
    this.#excused += this.#now - before
  }

  #hold(onWait?: Hold['onWait']): Hold | undefined {
    const { isHeld, attempts, maxElapsed } = this.#setting.plan
    if (!isHeld) return
    const began = this.#began
    const isRetry = this.#attempt > 0
    const usualEnd = this.#holdEnd
    // Whoever asks for more attempts than usual wants them made.
    const insists = isRetry && attempts > usualAttempts
    const isLast = isRetry && this.#attempt === attempts - 1
    const scoutsFrom = isLast ? Math.min(usualEnd, this.#latest) - timing.lastChance : began
    // The client's own timer ends the wait at a deadline, with a timeout.
    const until = insists ? began + maxElapsed : usualEnd
    return { began, until, deadline: this.#latest, scoutsFrom, isRetry, insists, onWait }
  }

  /** Without a breaker, a call that cannot wait any longer is still sent once. */
  async #enterFirst(): Promise<void> {
    const { guard, hasStaleFallback } = this.#request
    const obstacle = await this.#admission.enter(this.#hold())
    if (obstacle && (guard?.refuses || hasStaleFallback)) throw refusal(obstacle)
  }

  /** Resolves when the next attempt may go. Throws the error when there is to be none. */
  async #recoverFrom(error: ApiError): Promise<void> {
    const request = this.#request
    const { plan, health, budget, isBudgetGiven } = this.#setting
    this.#pauses.hear(error, request)

    const isWanted = maySendAgain(Object(error) as ApiError, request) && !request.signal?.aborted
    if (!isWanted || !plan.shouldRetry(Object(error) as ApiError, request)) throw error
    if (this.#attempt === 0 && error.kind === 'network') this.#excused += this.#now - this.#sentAt

    this.#attempt += 1
    if (this.#attempt >= this.#attempts) {
      if (this.#attempt > 1 && (isBudgetGiven || !plan.isHeld)) budget?.exhaust?.()
      this.#giveUp('attempts', error)
    }

    const waitsAlone = !plan.isHeld || !!error.retryAfter || !this.#admission.obstacle()
    if (waitsAlone) await this.#backOff(error)
    else if (isBudgetGiven && budget && !budget.withdraw()) this.#giveUp('budget', error)
    if (health.pauses.areAny) await this.#waitOutPauses()
    if (plan.isHeld) await this.#enterAgain(error, waitsAlone)
  }

  async #backOff(error: ApiError): Promise<void> {
    const { plan, health } = this.#setting
    const shared = sharedOf(error)
    const isPaidFor = shared?.backoff !== undefined
    this.#backoff = shared?.backoff ?? plan.waitAfter(this.#backoffStep, this.#backoff)
    // Clients that were all told the same wait must not all come back together.
    const dictated = error.retryAfter ? error.retryAfter * plan.spread() : 0
    // A call that has been held ends with its hold, as the others do.
    const isBound = this.#admission.hasWaited && plan.attempts <= usualAttempts
    const left = isBound ? this.#holdEnd - this.#now : Infinity
    const delay = Math.max(Math.min(this.#backoff, left), dictated)

    const isTooLate = this.#now + delay > this.#latest || (left < this.#backoff / 2 && !dictated)
    if (isTooLate) this.#giveUp('elapsed', error)
    if (!isPaidFor && !this.#payFor(error)) this.#giveUp('budget', error)
    if (shared) shared.backoff = this.#backoff

    this.#tell({ type: 'retry', attempt: this.#attempt - 1, delay, error })
    const reason = dictated >= delay && dictated > 0 ? 'retry-after' : 'backoff'
    this.#request.story?.tell({ type: 'wait', reason, delay })
    this.#excused += dictated
    await sleep(delay, this.#request.signal, health.clock)
  }

  #payFor(error: ApiError): boolean {
    const { budget, isBudgetGiven } = this.#setting
    if (!budget) return true
    if (isBudgetGiven || error.kind !== 'rate-limited') return budget.withdraw()
    // A pause that the server has named bounds the load by itself.
    return !!error.retryAfter || (budget.available > budgetReserve && budget.withdraw())
  }

  async #enterAgain(error: ApiError, wasTold: boolean): Promise<void> {
    const onWait = (delay: number): void => {
      if (!wasTold) this.#tell({ type: 'retry', attempt: this.#attempt - 1, delay, error })
      wasTold = true
    }
    const obstacle = await this.#admission.enter(this.#hold(onWait))
    if (obstacle) this.#giveUp('elapsed', error)
  }

  #giveUp(reason: GiveUpReason, error: ApiError): never {
    this.#tell({ type: 'give-up', attempt: this.#attempt - 1, reason, error })
    throw error
  }

  #tell(event: RetryEvent): void {
    for (const listener of this.#setting.plan.listeners) notify(listener, event, this.#request)
  }
}
