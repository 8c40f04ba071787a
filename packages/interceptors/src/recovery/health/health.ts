import type { Interceptor } from '@seawall/api-client'
import { systemClock, type Clock } from '@seawall/resilience'
import { originOf } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import { Subscribers } from '../../observing/notify.ts'
import { Pauses } from '../throttling/pauses.ts'
import { DependencyHealth } from './dependency.ts'
import { HealthRecord, type Surroundings } from './record.ts'
import { Site } from './site.ts'

const mostTroubles = 1000

/** All that a client knows of the servers that it talks to. Retry and the breaker share one. */
export class Health implements Surroundings {
  readonly clock: Clock
  readonly random: () => number
  readonly pauses: Pauses
  readonly browser: HealthRecord = new HealthRecord('browser', 'browser', this)
  readonly sites = new Registry<Site>()
  readonly dependencies = new Registry<DependencyHealth>()
  /** The records that are in doubt, or that still have calls to release. */
  readonly troubles = new Set<HealthRecord>()
  readonly subscribers = new Subscribers()
  #attempts = 0

  constructor(clock: Clock = systemClock, random: () => number = () => Math.random()) {
    this.clock = clock
    this.random = random
    this.pauses = new Pauses(clock)
  }

  nextSerial(): number {
    return ++this.#attempts
  }

  of(url: string, name: string): DependencyHealth {
    const origin = originOf(url)
    const site = this.sites.obtain(origin, () => new Site(origin, this))
    // A name of the app's own may be used for several origins.
    const key = name.startsWith(origin) ? name : `${origin} ${name}`
    const create = (): DependencyHealth => new DependencyHealth(name, site, this.browser, this)
    const known = this.dependencies.obtain(key, create)
    if (known.site === site) return known
    // Its origin's record was forgotten meanwhile.
    this.dependencies.delete(key)
    return this.dependencies.obtain(key, create)
  }

  onChange(record: HealthRecord): void {
    if (record.isInDoubt || record.room?.size) this.troubles.add(record)
    else this.troubles.delete(record)
    if (this.troubles.size > mostTroubles) {
      this.troubles.delete(this.troubles.values().next().value!)
    }
    if (record === this.browser) this.#watchBrowser()
    this.subscribers.tell()
  }

  /** The listener is there only while it has a wait to end. */
  #watchBrowser(): void {
    if (this.browser.isInDoubt) globalThis.addEventListener?.('online', this.#onOnline)
    else globalThis.removeEventListener?.('online', this.#onOnline)
  }

  readonly #onOnline = (): void => {
    this.browser.reset()
    // A browser notices late that it is offline, so a server may have been blamed meanwhile.
    for (const { connection } of this.sites.values()) connection.reconsider()
  }
}

const healthKey: unique symbol = Symbol()

type Keeper = Interceptor & { [healthKey]?: () => Health }

export function keepingHealth(interceptor: Interceptor, health: () => Health): Interceptor {
  return Object.assign(interceptor, { [healthKey]: health })
}

export const healthOf = (interceptor: Keeper): Health | undefined => interceptor[healthKey]?.()
