import type { ApiRequest } from '@seawall/api-client'
import { contextKeys } from '../../context-keys.ts'
import { dependencyOf, originOf, withoutQuery } from '../../destination/destination.ts'
import { routeShape } from '../../destination/route.ts'
import { credentialOf } from '../../destination/credential.ts'
import { Circuit, type Attempt } from './circuit.ts'
import type { FailingRoute, Health } from './health.ts'
import type { Outcome } from './outcome.ts'

/** Stands for every request that was `broken`, so that together they count as one path and one route. */
const brokenPart = ''

/** The circuits on one call's way, and what each outcome does to them. */
export class Destination {
  readonly origin: Circuit
  readonly #health: Health
  readonly #request: ApiRequest
  readonly #dependency: string
  /** Worked out only while something is failing, as is the credential. */
  #routeName: string | undefined
  #credential: string | undefined

  constructor(health: Health, request: ApiRequest, givenName: string | undefined) {
    this.#health = health
    this.#request = request
    this.#routeName = givenName
    this.#dependency = givenName ?? dependencyOf(request)
    this.origin = health.originNamed(originOf(request.url))
    this.origin.forgetIfStale()
    if (health.routes.size > 0) health.forgetStaleRoutes()
    health.dependencies.obtain(this.#dependency, () => this.origin)
  }

  /** Nothing while the route has not failed. */
  get route(): Circuit | undefined {
    return this.#failingRoute?.circuit
  }

  /** Whether this very URL has failed for this credential. */
  get hasFailed(): boolean {
    return !!this.route?.failedRequests.has(this.#forCredential(this.#request.url))
  }

  record(outcome: Outcome, attempt: Attempt): void {
    const { browser } = this.#health
    if (outcome === 'nothing') return
    if (outcome === 'offline') {
      return this.#change(browser, () => browser.fail(attempt, this.#name))
    }
    if (browser.failures > 0) this.#change(browser, () => browser.reset())
    if (outcome === 'answered') this.#succeed(attempt)
    else this.#fail(attempt, outcome === 'broken')
  }

  get #name(): string {
    const request = this.#request
    return (this.#routeName ??= `${request.method} ${this.origin.name}${routeShape(request)}`)
  }

  get #failingRoute(): FailingRoute | undefined {
    const { routes } = this.#health
    return routes.size > 0 ? routes.get(this.#name) : undefined
  }

  #forCredential(url: string): string {
    return `${url} ${(this.#credential ??= credentialOf(this.#request))}`
  }

  #succeed({ number }: Attempt): void {
    const { origin } = this
    const route = this.#failingRoute
    if (route) this.#change(route.circuit, () => this.#health.forgetRoute(route))
    if (!origin.isHealthy) {
      // The routes that failed together with the origin are probably back with it.
      for (const { circuit, origin: own } of this.#health.routes.values()) {
        if (own === origin && circuit.firstFailure > origin.lastSuccess) circuit.presumeHealthy()
      }
    }
    origin.lastSuccess = Math.max(origin.lastSuccess, number)
    if (origin.failures > 0) this.#change(origin, () => origin.reset())
  }

  #fail(attempt: Attempt, isBroken: boolean): void {
    const { origin } = this
    const { url } = this.#request
    const route = this.#failingRoute ?? {
      circuit: new Circuit(this.#name, 'route', this.#health),
      origin,
      dependency: this.#dependency,
    }
    const { circuit } = route
    // A route that goes on failing while its origin answers, like a dead widget, fails alone.
    const failsAlone = circuit.keepsFailing && circuit.firstFailure < origin.lastSuccess
    const path = isBroken ? brokenPart : this.#forCredential(withoutQuery(url))
    this.#health.routes.put(circuit.name, route)
    this.#change(circuit, () => circuit.fail(attempt, path, this.#forCredential(url)))
    // The origin has answered a later request, so this one tells of trouble that is over.
    if (failsAlone || attempt.number < origin.lastSuccess) return
    this.#change(origin, () => origin.fail(attempt, isBroken ? brokenPart : circuit.name))
  }

  #change(circuit: Circuit, change: () => void): void {
    const { name: destination, state: previous } = circuit
    change()
    const { state } = circuit
    if (state !== previous) {
      contextKeys.events.get(this.#request)?.emit({ type: 'health', destination, state, previous })
    }
    if (state !== 'healthy' || previous !== 'healthy') this.#health.onChange()
  }
}
