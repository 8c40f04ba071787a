import type { ClockOption } from '../time/clock.ts'
import type { Task } from '../policies/policy.ts'

export interface CacheLifetime {
  /** How long a value is fresh, in ms. Default: 60 000. */
  ttl?: number
  /** For this many ms more, `load` answers with it at once and refreshes behind. Default: 0. */
  staleWhileRevalidate?: number
  /** For this many ms after `ttl`, `load` answers with it when the loader fails. Default: 0. */
  staleIfError?: number
}

export interface CacheSetOptions extends CacheLifetime {
  tags?: readonly string[]
  /** How old the value already is, in ms. Default: 0. */
  age?: number
}

export interface CacheLoadOptions extends CacheSetOptions {
  /** Ends this caller's wait. The loader is aborted once nobody waits for it. */
  signal?: AbortSignal
}

export interface CacheEntry<T> {
  /** The stored value itself, not a copy. */
  value: T
  /** In ms. */
  age: number
  /** Whether `ttl` has passed. */
  stale: boolean
  tags: readonly string[]
}

export interface CacheResult<T> extends CacheEntry<T> {
  source: 'cache' | 'loader'
  /** With a stale answer that is being refreshed: the new value. It is safe to ignore. */
  refreshed?: Promise<T>
  /** With a stale answer that stands in for a failure: the loader's error. */
  error?: unknown
}

export type CacheEvent =
  | { type: 'hit' | 'stale'; key: string; age: number }
  | { type: 'miss'; key: string }
  | { type: 'load-error'; key: string; error: unknown }

export interface CacheOptions extends CacheLifetime, ClockOption {
  /** The most entries. The one used longest ago makes room. Default: 500. */
  max?: number
  /** Hears of each `load`. */
  onEvent?: (event: CacheEvent) => void
}

export type CachePredicate<T> = (key: string, entry: CacheEntry<T>) => boolean

export interface Cache<T = unknown> {
  /** The cached value, or else the loader's. Loads of one key that overlap share one call. */
  load(key: string, loader: Task<T>, options?: CacheLoadOptions): Promise<CacheResult<T>>
  /** The entry, fresh or stale, until its `ttl` and the longer of its two stale periods end. */
  get(key: string): CacheEntry<T> | undefined
  set(key: string, value: T, options?: CacheSetOptions): void
  /**
   * For a load of your own: call this before it starts, and the returned function with its value.
   * That stores nothing, and returns false, if the entry was invalidated or overtaken meanwhile.
   */
  reserve(key: string): (value: T, options?: CacheSetOptions) => boolean
  /** Like `invalidate` and `clear`, this also keeps a load in flight from storing its value. */
  delete(key: string): boolean
  /** Removes what has the tag, or what the predicate picks. Returns how many entries that was. */
  invalidate(match: string | CachePredicate<T>): number
  clear(): void
  /** Every value that is held, whatever its age, with the one used longest ago first. */
  values(): T[]
  readonly size: number
}
