import type { Interceptor } from '@seawall/api-client'
import { invalid } from '../../invalid.ts'
import { healthOf, type Health } from './health.ts'
import type { HealthRecord } from './record.ts'
import type { DestinationHealth, HealthState } from './types.ts'

/** A client, its list of interceptors, or the result of `withRetry` or `withBreaker`. */
export type ConnectionSource =
  { readonly interceptors?: readonly Interceptor[] } | readonly Interceptor[] | Interceptor

export interface Connection {
  /** The worst state. A dependency or a route that fails while the rest of its origin answers is left out. */
  readonly state: HealthState
  /** How many calls are held now. */
  readonly waiting: number
  /** Each origin and dependency that was called, and each route that is in doubt. */
  readonly destinations: DestinationHealth[]
  /** Calls back after each change. Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void
}

const worstFirst: readonly HealthState[] = ['offline', 'down', 'recovering']

const worstOf = (records: HealthRecord[]): HealthState =>
  worstFirst.find((state) => records.some((record) => record.state === state)) ?? 'healthy'

const waitingFor = (records: HealthRecord[]): number =>
  records.reduce((sum, record) => sum + (record.room?.size ?? 0), 0)

/** The troubles that a user would call "the server is away". */
function generalTroubles(health: Health): HealthRecord[] {
  const parts = [...health.dependencies.values()].filter(
    ({ own, site }) => own.isInDoubt && !site.isFailingAlone(own),
  )
  const wide = [...health.troubles].filter(({ scope }) => scope === 'browser' || scope === 'origin')
  return [...wide, ...parts.map(({ own }) => own)]
}

function describe(records: HealthRecord[]): DestinationHealth {
  const { name: destination, scope } = records[0]!
  return { destination, scope, state: worstOf(records), waiting: waitingFor(records) }
}

function destinationsOf(health: Health): DestinationHealth[] {
  const routes = [...health.troubles].filter(({ scope }) => scope === 'route')
  const dependencies = [...health.dependencies.values()].map(({ own, site }) => {
    const above = [health.browser, site.connection]
    if (site.isFailingWithOthers(own)) above.push(site.common)
    return { ...describe([own]), state: worstOf([own, ...above]) }
  })
  return [
    ...(health.browser.isInDoubt ? [describe([health.browser])] : []),
    ...[...health.sites.values()].map(({ connection, common }) => describe([connection, common])),
    ...dependencies,
    ...routes.map((route) => describe([route])),
  ]
}

/** The health of what a client talks to, as its calls have found it. */
export function connectionOf(source: ConnectionSource): Connection {
  const list = typeof source === 'function' ? [source] : listOf(source)
  const healths = (): Health[] => [...new Set(list.flatMap((one) => healthOf(one) ?? []))]
  if (healths().length === 0) invalid('source', 'it needs withRetry or withBreaker')

  return {
    get state() {
      return worstOf(healths().flatMap(generalTroubles))
    },
    get waiting() {
      return waitingFor(healths().flatMap(({ troubles }) => [...troubles]))
    },
    get destinations() {
      return healths().flatMap(destinationsOf)
    },
    subscribe: (listener) => subscribeToAll(healths, listener),
  }
}

/** The list can grow: a breaker takes its first retry's health, which may be another client's. */
function subscribeToAll(healths: () => Health[], listener: () => void): () => void {
  const stops = new Map<Health, () => void>()
  function followNew(): void {
    for (const health of healths()) {
      if (!stops.has(health)) stops.set(health, health.subscribers.add(onChange))
    }
  }
  function onChange(): void {
    followNew()
    listener()
  }
  followNew()
  return () => stops.forEach((stop) => stop())
}

function listOf(source: Exclude<ConnectionSource, Interceptor>): readonly Interceptor[] {
  if (Array.isArray(source)) return source as Interceptor[]
  return (source as { interceptors?: Interceptor[] } | undefined)?.interceptors ?? []
}
