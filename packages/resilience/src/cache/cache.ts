import { systemClock } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { Lru } from '../collections/lru.ts'
import { checkCount, checkNumber } from '../options.ts'
import type { Task } from '../policies/policy.ts'
import { noop } from '../time/signal.ts'
import { singleFlight } from '../work/single-flight.ts'
import type * as Types from './types.ts'

interface Stored<T> extends Required<Types.CacheLifetime> {
  value: T
  tags: readonly string[]
  createdAt: number
  /** The order in which loads began, so that a slow one never replaces a later one. */
  order: number
}

/**
 * Invalidations form a chain. The cache holds its last link and each load the link that was last
 * when it began, so a load sees what came after, and the rest is collected.
 */
interface Invalidation<T> {
  matches: Types.CachePredicate<T>
  next?: Invalidation<T>
}

/** A bounded cache with lifetimes, stale answers and tags. It runs no timer. */
export function createCache<T = unknown>(options: Types.CacheOptions = {}): Types.Cache<T> {
  const { max = 500, clock = systemClock } = options
  const defaults = lifetime(options, { ttl: 60_000, staleWhileRevalidate: 0, staleIfError: 0 })
  checkCount({ max })
  const emit = contain(options.onEvent)
  const entries = new Lru<string, Stored<T>>(max)
  const flights = singleFlight()
  let lastInvalidation: Invalidation<T> = { matches: () => false }
  let loads = 0

  function view({ value, tags, createdAt, ttl }: Stored<T>): Types.CacheEntry<T> {
    const age = clock.now() - createdAt
    // A negative age means that the clock was set back, and the true age is unknown.
    return { value, tags, age: Math.max(0, age), stale: age >= ttl || age < 0 }
  }

  /** The entry, if it is fresh or has been stale for less than the given period. */
  function find(
    key: string,
    period: (stored: Stored<T>) => number,
  ): Types.CacheEntry<T> | undefined {
    const stored = entries.get(key)
    if (!stored) return undefined
    const entry = view(stored)
    const grace = period(stored)
    return !entry.stale || (grace > 0 && entry.age < stored.ttl + grace) ? entry : undefined
  }

  function reserve(key: string): ReturnType<Types.Cache<T>['reserve']> {
    const order = ++loads
    const since = lastInvalidation
    return (value, given = {}) => {
      const { tags = [], age = 0 } = given
      checkNumber({ age })
      const stored = {
        ...lifetime(given, defaults),
        value,
        tags,
        order,
        createdAt: clock.now() - age,
      }
      for (let link = since.next; link; link = link.next) {
        if (link.matches(key, view(stored))) return false
      }
      if ((entries.get(key)?.order ?? 0) > order) return false
      entries.set(key, stored)
      return true
    }
  }

  function barLoads(matches: Types.CachePredicate<T>): void {
    lastInvalidation.next = { matches }
    lastInvalidation = lastInvalidation.next
  }

  function invalidate(match: string | Types.CachePredicate<T>): number {
    const matches: Types.CachePredicate<T> =
      typeof match === 'string' ? (_key, { tags }) => tags.includes(match) : match
    barLoads(matches)
    // What a load in flight will bring is unknown, so no later caller may join one.
    flights.forget()
    let removed = 0
    for (const [key, stored] of entries.entries()) {
      if (matches(key, view(stored)) && entries.delete(key)) removed++
    }
    return removed
  }

  function refresh(key: string, loader: Task<T>, given: Types.CacheLoadOptions): Promise<T> {
    const loadAndStore: Task<T> = async (context) => {
      const store = reserve(key)
      try {
        const value = await loader(context)
        store(value, given)
        return value
      } catch (error) {
        if (!context.signal.aborted) emit?.({ type: 'load-error', key, error })
        throw error
      }
    }
    return flights.run(key, loadAndStore, { signal: given.signal })
  }

  return {
    async load(key, loader, given = {}) {
      given.signal?.throwIfAborted()
      const cached = find(key, (stored) => stored.staleWhileRevalidate)
      if (cached) {
        emit?.({ type: cached.stale ? 'stale' : 'hit', key, age: cached.age })
        if (!cached.stale) return { ...cached, source: 'cache' }
        const refreshed = refresh(key, loader, { ...given, signal: undefined })
        refreshed.catch(noop)
        return { ...cached, source: 'cache', refreshed }
      }
      emit?.({ type: 'miss', key })
      try {
        const value = await refresh(key, loader, given)
        return {
          value,
          age: given.age ?? 0,
          stale: false,
          tags: given.tags ?? [],
          source: 'loader',
        }
      } catch (error) {
        const substitute = !given.signal?.aborted && find(key, (stored) => stored.staleIfError)
        if (!substitute) throw error
        emit?.({ type: 'stale', key, age: substitute.age })
        return { ...substitute, source: 'cache', error }
      }
    },
    get: (key) => find(key, (stored) => Math.max(stored.staleWhileRevalidate, stored.staleIfError)),
    set: (key, value, given) => void reserve(key)(value, given),
    reserve,
    delete(key) {
      barLoads((other) => other === key)
      flights.forget(key)
      return entries.delete(key)
    },
    invalidate,
    clear: () => void invalidate(() => true),
    values: () => [...entries.entries()].map(([, { value }]) => value),
    get size() {
      return entries.size
    },
  }
}

function lifetime(
  given: Types.CacheLifetime,
  defaults: Required<Types.CacheLifetime>,
): Required<Types.CacheLifetime> {
  const {
    ttl = defaults.ttl,
    staleWhileRevalidate = defaults.staleWhileRevalidate,
    staleIfError = defaults.staleIfError,
  } = given
  const result = { ttl, staleWhileRevalidate, staleIfError }
  checkNumber(result)
  return result
}
