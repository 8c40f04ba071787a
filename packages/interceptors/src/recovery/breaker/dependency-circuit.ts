import {
  circuitBreaker,
  type CircuitBreaker,
  type CircuitEvent,
  type CircuitState,
} from '@seawall/resilience'
import { notify } from '../../observing/notify.ts'
import type { Health } from './health.ts'

/** A dependency's routes in the shape of one circuit breaker: `open` while one is down, and `half-open` during its probe. */
export class DependencyCircuit implements CircuitBreaker {
  /** It never opens by itself, and is here for `isolate`. */
  readonly #manual = circuitBreaker({ failures: Infinity })
  readonly #health: Health
  readonly #name: string
  readonly #onEvent: ((event: CircuitEvent) => void) | undefined
  #announced: CircuitState = 'closed'

  constructor(health: Health, name: string, onEvent?: (event: CircuitEvent) => void) {
    this.#health = health
    this.#name = name
    this.#onEvent = onEvent
  }

  readonly run: CircuitBreaker['run'] = (task, context) => this.#manual.run(task, context)

  get isIsolated(): boolean {
    return this.#manual.state === 'isolated'
  }

  get state(): CircuitState {
    if (this.isIsolated) return 'isolated'
    const down = this.#health.circuitsOf(this.#name).filter(({ isDown }) => isDown)
    if (down.length === 0) return 'closed'
    return down.some(({ queue }) => queue.isProbing) ? 'half-open' : 'open'
  }

  readonly isolate = (): void => {
    this.#manual.isolate()
    this.announce()
  }

  readonly reset = (): void => {
    const health = this.#health
    this.#manual.reset()
    health.browser.reset()
    health.dependencies.get(this.#name)?.reset()
    health.forgetRoutes(({ dependency }) => dependency === this.#name)
    health.onChange()
    this.announce()
  }

  /** Calls the listener if the state has changed. */
  readonly announce = (): void => {
    if (!this.#onEvent) return
    const [previous, state] = [this.#announced, this.state]
    this.#announced = state
    if (state !== previous) notify(this.#onEvent, { type: 'state', state, previous })
  }
}
