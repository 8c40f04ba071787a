import type { Clock } from '@seawall/resilience'
import { Registry } from '../../destination/registry.ts'
import { Subscribers } from '../../observing/notify.ts'
import { monotonicClock } from '../clock.ts'
import { Circuit } from './circuit.ts'
import type { QueueHost } from './queue.ts'
import type { Connection, DestinationHealth, HealthState, TrackOptions } from './types.ts'

/** A route that has failed since its last answer. */
export interface FailingRoute {
  readonly circuit: Circuit
  readonly origin: Circuit
  readonly dependency: string
}

const worstFirst: readonly HealthState[] = ['offline', 'down', 'recovering']

export const worstOf = (items: { state: HealthState }[]): HealthState =>
  worstFirst.find((worst) => items.some(({ state }) => state === worst)) ?? 'healthy'

function describe({ name, scope, state, queue }: Circuit): DestinationHealth {
  return { destination: name, scope, state, waiting: queue.size }
}

/** All the circuits of one circuit breaker, and what they add up to. Each map keeps 1,000 at most. */
export class Health implements Connection, QueueHost {
  clock: Clock = monotonicClock
  random = (): number => Math.random()
  waiting = 0
  /** How many requests have left. */
  attempts = 0
  readonly browser: Circuit = new Circuit('browser', 'browser', this)
  readonly origins = new Registry<Circuit>()
  /** In the order of their last failures. */
  readonly routes = new Registry<FailingRoute>()
  /** Each dependency that was called, with its origin. */
  readonly dependencies = new Registry<Circuit>()
  readonly #subscribers = new Subscribers()
  #isWatchingBrowser = false

  get state(): HealthState {
    return worstOf([this.browser, ...this.origins.values()])
  }

  get destinations(): DestinationHealth[] {
    const dependencies = [...this.dependencies.keys()].map((name): DestinationHealth => {
      const circuits = this.circuitsOf(name)
      const queues = circuits.filter(({ scope }) => scope === 'route').map(({ queue }) => queue)
      const waiting = queues.reduce((sum, { size }) => sum + size, 0)
      const state = worstOf([this.browser, ...circuits])
      return { destination: name, scope: 'dependency', state, waiting }
    })
    const routes = [...this.routes.values()].map(({ circuit }) => circuit)
    const isTroubled = ({ isHealthy }: Circuit): boolean => !isHealthy
    return [
      ...[this.browser].filter(isTroubled).map(describe),
      ...[...this.origins.values()].map(describe),
      ...dependencies,
      ...routes.filter(isTroubled).map(describe),
    ]
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#subscribers.add(listener)

  configure({ clock, random }: TrackOptions): void {
    if (clock) this.clock = clock
    if (random) this.random = random
  }

  originNamed(name: string): Circuit {
    return this.origins.obtain(name, () => new Circuit(name, 'origin', this))
  }

  /** A dependency's failing routes, and its origin if that trouble is also this dependency's. */
  circuitsOf(dependency: string): Circuit[] {
    const origin = this.dependencies.get(dependency)
    const routes = [...this.routes.values()].filter((route) => route.dependency === dependency)
    const circuits = routes.map(({ circuit }) => circuit)
    return origin && (origin.hasSpread || circuits.some(({ failures }) => failures > 0))
      ? [origin, ...circuits]
      : circuits
  }

  /** Makes the routes that `isOver` picks healthy. */
  forgetRoutes(isOver: (route: FailingRoute) => boolean): void {
    for (const route of this.routes.values()) if (isOver(route)) this.forgetRoute(route)
  }

  forgetRoute({ circuit }: FailingRoute): void {
    circuit.reset()
    // It stays while calls leave its queue, so that a relapse can hold the rest again.
    if (circuit.queue.size === 0) this.routes.delete(circuit.name)
  }

  forgetStaleRoutes(): void {
    for (const route of this.routes.values()) {
      if (!route.circuit.isStale || route.circuit.queue.size > 0) return
      this.forgetRoute(route)
      this.onChange()
    }
  }

  onChange(): void {
    // The listener is there only while it has a wait to end.
    if (this.#isWatchingBrowser === this.browser.isHealthy) {
      this.#isWatchingBrowser = !this.browser.isHealthy
      if (this.#isWatchingBrowser) globalThis.addEventListener?.('online', this.#onOnline)
      else globalThis.removeEventListener?.('online', this.#onOnline)
    }
    this.#subscribers.notify()
  }

  /** A browser notices late that it is offline, so servers may have been blamed meanwhile. */
  readonly #onOnline = (): void => {
    for (const circuit of [this.browser, ...this.origins.values()]) circuit.reset()
    this.forgetRoutes(() => true)
    this.onChange()
  }
}
