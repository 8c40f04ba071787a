import { ApiError, type ApiRequest, type ApiResponse, type Next } from '@seawall/api-client'
import { contextKeys } from '../../context-keys.ts'
import type { DependencyOption } from '../../destination/destination.ts'
import { isWrite } from '../../request.ts'
import { timeLeft } from '../clock.ts'
import { isRepeatable } from '../../writes/repeatable.ts'
import type { Circuit } from './circuit.ts'
import { Destination } from './destination.ts'
import type { Health } from './health.ts'
import { outcomeOf, type Outcome } from './outcome.ts'
import type { Turn } from './queue.ts'
import { timing } from './timing.ts'
import type { CallHealth, WaitTerms } from './types.ts'

const isHolding = (circuit: Circuit | undefined): boolean => circuit?.queue.isOpen === false

function refusal({ queue }: Circuit): ApiError {
  return new ApiError('unavailable', 'The server keeps failing, so the call was not sent.', {
    code: 'CIRCUIT_OPEN',
    retryAfter: Math.max(1, Math.ceil(queue.untilNextProbe)),
  })
}

export interface CallRules extends DependencyOption {
  /** Whether a read may fail unsent. */
  readonly refuses: boolean
  /** Called before and after each attempt. */
  readonly onAttempt?: () => void
}

/** Decides which of a call's attempts queue, and what becomes of them when the wait ends. */
export class TrackedCall implements CallHealth {
  readonly dependency: string | undefined
  readonly #health: Health
  readonly #request: ApiRequest
  readonly #destination: Destination
  readonly #rules: CallRules
  readonly #began: number
  #isRetry = false
  #isAbandoned = false
  /** The circuit that the next attempt probes. */
  #probing: Circuit | undefined

  constructor(health: Health, request: ApiRequest, rules: CallRules) {
    this.dependency = rules.dependency?.(request)
    this.#health = health
    this.#request = request
    this.#destination = new Destination(health, request, this.dependency)
    this.#rules = rules
    this.#began = health.clock.now()
  }

  get mustQueue(): boolean {
    return this.#obstacle() !== undefined
  }

  /** Another has taken over the call, so this one admits and records nothing. */
  abandon(): void {
    this.#isAbandoned = true
  }

  /** The circuit whose queue the next attempt has to join. */
  #obstacle(): Circuit | undefined {
    const { browser } = this.#health
    const { origin, route } = this.#destination
    if (this.#isRetry) return [browser, route, origin].find(isHolding)
    if (!isWrite(this.#request)) {
      const isSuspect =
        route && isHolding(route) && (route.hasSpread || this.#destination.hasFailed)
      return isSuspect ? route : undefined
    }
    // A new write also waits while earlier ones are still leaving the queue, so as to overtake none.
    return [browser, origin].find((circuit) =>
      isHolding(circuit) ? circuit.hasSpread && !circuit.isDown : circuit.queue.hasUnsentWrites,
    )
  }

  async wait(terms: WaitTerms): Promise<boolean> {
    const circuit = this.#obstacle()
    if (!circuit || this.#isAbandoned) return true
    const hasFallback = !!contextKeys.fallback.get(this.#request)
    const isFirstRead = !this.#isRetry && !isWrite(this.#request)
    if (this.#isRetry) {
      // In an outage, its own attempt was as good as a probe.
      if (hasFallback || (circuit.isDown && !terms.isPatient)) return false
    } else if (isFirstRead && (hasFallback || terms.maxWait <= 0)) {
      if (hasFallback || (this.#rules.refuses && circuit.isDown)) this.#probeOrRefuse(circuit)
      return true
    }

    const turn = await this.#queue(circuit, terms)
    if (turn === 'probe') this.#probing = circuit
    if (this.#isRetry) return turn === 'probe' || turn === 'released'
    if (turn === 'failed' && isFirstRead && this.#rules.refuses) throw refusal(circuit)
    return true
  }

  #probeOrRefuse(circuit: Circuit): void {
    if (!circuit.queue.tryProbe()) throw refusal(circuit)
    this.#probing = circuit
  }

  async #queue(circuit: Circuit, terms: WaitTerms): Promise<Turn> {
    const [health, request] = [this.#health, this.#request]
    const { isPatient = false } = terms
    const isFirstWrite = !this.#isRetry && isWrite(request)
    // It will be sent in any case, so it must keep a whole attempt's time before its deadline.
    const spare = isFirstWrite ? timeLeft(request) - (request.timeout || 0) : Infinity
    const maxWait = Math.min(terms.maxWait, spare)
    if (maxWait <= 0) return 'expired'

    const now = health.clock.now()
    // An attempt at the end of the wait is the likeliest to get through.
    const hasOneTry = terms.isLastAttempt || (this.#isRetry && circuit.hasLasted && !isPatient)
    const probeAfter = hasOneTry ? maxWait - timing.lastChance : 0
    // A write that cannot be repeated is too dear for a probe while other calls can ask.
    const isDear = isFirstWrite && !isRepeatable(request) && health.waiting > 0
    const probesFrom = isDear ? Infinity : now + probeAfter
    const isRead = !isWrite(request) || request.idempotent === true
    const waiter = {
      began: this.#began,
      until: now + maxWait,
      probesFrom,
      isRead,
      isFirstWrite,
      isPatient,
    }
    terms.onWait?.(Math.max(circuit.queue.untilNextProbe, probeAfter))
    const reason = circuit.scope === 'browser' ? 'offline' : 'recovering'
    contextKeys.events.get(request)?.emit({ type: 'wait', reason })
    health.waiting += 1
    const turn = circuit.queue.wait(waiter, request.signal)
    health.onChange()
    return turn.finally(() => {
      health.waiting -= 1
      health.onChange()
    })
  }

  async send(request: ApiRequest, next: Next): Promise<ApiResponse> {
    const health = this.#health
    const attempt = { number: ++health.attempts, sentAt: health.clock.now() }
    let outcome: Outcome = 'nothing'
    this.#rules.onAttempt?.()
    try {
      const response = await next(request)
      if (response.cache?.source !== 'cache') outcome = 'answered'
      return response
    } catch (error) {
      outcome = outcomeOf(error)
      throw error
    } finally {
      this.#isRetry = true
      this.#probing?.queue.endProbe()
      this.#probing = undefined
      if (!this.#isAbandoned) this.#destination.record(outcome, attempt)
      this.#rules.onAttempt?.()
    }
  }
}
