import { contain } from '../events/events.ts'
import type { Task } from '../policies/policy.ts'
import { noop } from '../time/signal.ts'
import { singleFlight, type SingleFlight } from '../work/single-flight.ts'
import { Entries } from './entries.ts'
import type * as Types from './types.ts'

/** Answers from the entries where it can, and else from a loader that overlapping calls share. */
function createLoad<T>(
  entries: Entries<T>,
  flights: SingleFlight,
  emit: ((event: Types.CacheEvent) => void) | undefined,
): Types.Cache<T>['load'] {
  function refresh(key: string, loader: Task<T>, given: Types.CacheLoadOptions): Promise<T> {
    const loadAndStore: Task<T> = async (context) => {
      const store = entries.reserve(key)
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

  return async (key, loader, given = {}) => {
    const { signal, age = 0, tags = [] } = given
    signal?.throwIfAborted()
    const cached = entries.find(key, (stored) => stored.staleWhileRevalidate)
    if (cached) {
      emit?.({ type: cached.stale ? 'stale' : 'hit', key, age: cached.age })
      if (!cached.stale) return { ...cached, source: 'cache' }
      const refreshed = refresh(key, loader, { ...given, signal: undefined })
      refreshed.catch(noop)
      return { ...cached, source: 'cache', refreshed }
    }
    emit?.({ type: 'miss', key })
    try {
      return { value: await refresh(key, loader, given), age, stale: false, tags, source: 'loader' }
    } catch (error) {
      const substitute = !signal?.aborted && entries.find(key, (stored) => stored.staleIfError)
      if (!substitute) throw error
      emit?.({ type: 'stale', key, age: substitute.age })
      return { ...substitute, source: 'cache', error }
    }
  }
}

/** A bounded cache with lifetimes, stale answers and tags. It runs no timer. */
export function createCache<T = unknown>(options: Types.CacheOptions = {}): Types.Cache<T> {
  const entries = new Entries<T>(options)
  const flights = singleFlight()

  function invalidate(match: string | Types.CachePredicate<T>): number {
    // What a load in flight will bring is unknown, so no later caller may join one.
    flights.forget()
    return entries.invalidate(
      typeof match === 'string' ? (_key, { tags }) => tags.includes(match) : match,
    )
  }

  return {
    load: createLoad(entries, flights, contain(options.onEvent)),
    get: (key) =>
      entries.find(key, (stored) => Math.max(stored.staleWhileRevalidate, stored.staleIfError)),
    set: (key, value, given) => void entries.reserve(key)(value, given),
    reserve: (key) => entries.reserve(key),
    delete(key) {
      flights.forget(key)
      return entries.delete(key)
    },
    invalidate,
    clear: () => void invalidate(() => true),
    values: () => [...entries.stored.entries()].map(([, { value }]) => value),
    get size() {
      return entries.stored.size
    },
  }
}
