import { Lru } from '../collections/lru.ts'
import { checkCount, checkNumber } from '../options.ts'
import { systemClock, type Clock } from '../time/clock.ts'
import type * as Types from './types.ts'

export interface Stored<T> extends Required<Types.CacheLifetime> {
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

const usualLifetime = { ttl: 60_000, staleWhileRevalidate: 0, staleIfError: 0 }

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

/** What a cache holds, and the rules by which a value gets in. */
export class Entries<T> {
  readonly stored: Lru<string, Stored<T>>
  readonly #defaults: Required<Types.CacheLifetime>
  readonly #clock: Clock
  #lastInvalidation: Invalidation<T> = { matches: () => false }
  #loads = 0

  constructor(options: Types.CacheOptions) {
    const { max = 500, clock = systemClock } = options
    this.#defaults = lifetime(options, usualLifetime)
    checkCount({ max })
    this.stored = new Lru(max)
    this.#clock = clock
  }

  /** The entry, if it is fresh or has been stale for less than the given period. */
  find(key: string, period: (stored: Stored<T>) => number): Types.CacheEntry<T> | undefined {
    const stored = this.stored.get(key)
    if (!stored) return undefined
    const entry = this.#view(stored)
    const grace = period(stored)
    return !entry.stale || (grace > 0 && entry.age < stored.ttl + grace) ? entry : undefined
  }

  reserve(key: string): ReturnType<Types.Cache<T>['reserve']> {
    this.#loads += 1
    const order = this.#loads
    const since = this.#lastInvalidation
    return (value, given = {}) => {
      const { tags = [], age = 0 } = given
      checkNumber({ age })
      const createdAt = this.#clock.now() - age
      const stored = { ...lifetime(given, this.#defaults), value, tags, order, createdAt }
      for (let link = since.next; link; link = link.next) {
        if (link.matches(key, this.#view(stored))) return false
      }
      if ((this.stored.get(key)?.order ?? 0) > order) return false
      this.stored.set(key, stored)
      return true
    }
  }

  delete(key: string): boolean {
    this.#barLoads((other) => other === key)
    return this.stored.delete(key)
  }

  /** Returns how many entries went. */
  invalidate(matches: Types.CachePredicate<T>): number {
    this.#barLoads(matches)
    const before = this.stored.size
    for (const [key, stored] of this.stored.entries()) {
      if (matches(key, this.#view(stored))) this.stored.delete(key)
    }
    return before - this.stored.size
  }

  #barLoads(matches: Types.CachePredicate<T>): void {
    this.#lastInvalidation.next = { matches }
    this.#lastInvalidation = this.#lastInvalidation.next
  }

  #view({ value, tags, createdAt, ttl }: Stored<T>): Types.CacheEntry<T> {
    const age = this.#clock.now() - createdAt
    // A negative age means that the clock was set back, and the true age is unknown.
    return { value, tags, age: Math.max(0, age), stale: age >= ttl || age < 0 }
  }
}
