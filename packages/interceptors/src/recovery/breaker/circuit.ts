import { Queue, type QueueHost } from './queue.ts'
import { timing } from './timing.ts'
import type { HealthScope, HealthState } from './types.ts'

/** One request. Requests are numbered as they leave, which orders them better than a clock does. */
export interface Attempt {
  readonly number: number
  readonly sentAt: number
}

/** The most failed requests that a circuit tells apart. */
const mostRemembered = 100

function remember(set: Set<string>, item: string): void {
  if (set.size >= mostRemembered) set.delete(set.values().next().value!)
  set.add(item)
}

/**
 * The health of an origin, a route or the browser's connection. It goes from `healthy` to `recovering`
 * by failures in a row, to `down` when they last, and back by one answer. No timer moves it.
 */
export class Circuit {
  readonly name: string
  readonly scope: HealthScope
  readonly queue: Queue
  /** In a row. */
  failures = 0
  /** The numbers of the first of those failures, and of the newest attempt that was answered. */
  firstFailure = 0
  lastSuccess = 0
  /** The URLs, each with its credential, whose requests have failed. */
  readonly failedRequests = new Set<string>()
  /** The paths of a route, or the routes of an origin, that have failed. */
  readonly #failedParts = new Set<string>()
  #phase: 'healthy' | 'recovering' | 'down' = 'healthy'
  #recoveringSince = 0
  #lastFailureAt = 0
  readonly #host: QueueHost

  constructor(name: string, scope: HealthScope, host: QueueHost) {
    this.name = name
    this.scope = scope
    this.queue = new Queue(host)
    this.#host = host
  }

  get isHealthy(): boolean {
    return this.#phase === 'healthy'
  }

  get isDown(): boolean {
    return this.#phase === 'down'
  }

  get state(): HealthState {
    return this.scope === 'browser' && !this.isHealthy ? 'offline' : this.#phase
  }

  get keepsFailing(): boolean {
    return this.failures >= timing.failuresToRecover
  }

  /** Whether so many of its parts have failed that the others probably would. */
  get hasSpread(): boolean {
    return this.#failedParts.size >= timing.failuresToSpread
  }

  /** Whether the trouble is more than a blip. */
  get hasLasted(): boolean {
    return this.#lastFailureAt - this.#recoveringSince > timing.lastingAfter
  }

  get isStale(): boolean {
    return this.#host.clock.now() - this.#lastFailureAt > timing.staleAfter
  }

  fail({ number, sentAt }: Attempt, part: string, request?: string): void {
    const now = this.#host.clock.now()
    if (this.failures === 0) this.firstFailure = number
    this.failures += 1
    this.#lastFailureAt = now
    remember(this.#failedParts, part)
    if (request) remember(this.failedRequests, request)

    if (this.isHealthy) {
      if (!this.keepsFailing) return
      this.#startRecovering()
    }
    if (now - this.#recoveringSince >= timing.downAfter) this.#phase = 'down'
    this.queue.close(sentAt, this.isDown)
  }

  reset(): void {
    this.failures = 0
    this.failedRequests.clear()
    this.#failedParts.clear()
    this.presumeHealthy()
  }

  /** Lets its calls go but remembers its failures, so that one more brings the trouble back. */
  presumeHealthy(): void {
    this.#phase = 'healthy'
    this.queue.open()
  }

  /** Old failures hold nobody back. The state stays troubled, because no answer has come. */
  forgetIfStale(): void {
    if (this.failures === 0 || !this.isStale) return
    if (this.isHealthy) return this.reset()
    this.#failedParts.clear()
    this.#startRecovering()
  }

  #startRecovering(): void {
    this.#phase = 'recovering'
    this.#recoveringSince = this.#host.clock.now()
  }
}
