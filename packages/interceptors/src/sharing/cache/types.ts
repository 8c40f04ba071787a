import type { Interceptor } from '@seawall/api-client'
import type { Clock } from '@seawall/resilience'
import type { TokenSource } from '../../auth/token-source.ts'

declare module '@seawall/api-client' {
  interface CallOptions {
    /** `false` neither reads nor fills the cache. A write still invalidates. */
    cache?: false | CallCacheOptions
  }
  interface ApiResponse {
    /** Set by `withCache` on each answer that it could have served. */
    cache?: CacheInfo
  }
}

export interface CacheInfo {
  /** `revalidated` is a stored answer that the server has just confirmed with a 304. */
  source: 'network' | 'cache' | 'revalidated'
  /** In milliseconds. */
  age: number
  stale: boolean
}

/** In milliseconds. A call's values go before the answer's Cache-Control, and the cache's after. */
export interface Lifetime {
  /** How long an answer is served without asking. */
  ttl?: number
  /** For this much longer it is served at once, and refreshed behind. */
  staleWhileRevalidate?: number
  /** For this long after `ttl` it is served when the dependency is down. */
  staleIfError?: number
}

export interface CallCacheOptions extends Lifetime {
  /** On a read: names by which a write can invalidate it. */
  tags?: readonly string[]
  /** On a write: the tags that it makes untrue. */
  invalidates?: readonly string[]
  /** Asks the server even when a fresh answer is stored. */
  reload?: boolean
  /** Called with where the answer comes from and how old it is, just before the call resolves. */
  onAnswer?: (info: CacheInfo) => void
  /** Called when the refresh behind a stale answer has succeeded. If it `changed`, call again. */
  onUpdate?: (update: { changed: boolean }) => void
}

/** `localStorage`, or anything of its shape whose methods may be asynchronous. */
export interface CacheStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** Each lifetime defaults to 0, except that `staleIfError` is seven days where there is a `storage`. */
export interface CacheOptions extends Lifetime {
  /**
   * Names the current user, or is `'public'` for answers that are the same for all. While the
   * function returns nothing, nothing is cached.
   */
  scope: 'public' | (() => string | number | null | undefined)
  /**
   * The most answers that are kept.
   * @default 500
   */
  max?: number
  /** Keeps answers through a reload, and serves them when the server cannot be reached. */
  storage?: CacheStorage
  /**
   * The most characters that are written to `storage`. The answers that were saved longest ago go first.
   * @default 1_000_000
   */
  maxStored?: number
  /**
   * Tells apart two caches that have the same `storage`.
   * @default 'public' for a public cache, else 'user'
   */
  name?: string
  onEvent?: (event: CacheInfo & { url: string }) => void
  clock?: Clock
}

/** A stored answer, as it is safe to show. */
export interface CacheEntryInfo {
  /** Without its query. */
  url: string
  /** In milliseconds. */
  age: number
  stale: boolean
  tags: readonly string[]
}

export interface CacheInterceptor extends Interceptor {
  /** Removes the answers with one of these tags. */
  invalidate: (...tags: string[]) => void
  /** Removes every answer, and the present user's from `storage`. */
  clear: () => void
  /** The answers that are in memory. */
  entries: () => CacheEntryInfo[]
  /**
   * Removes a user's saved answers when this session signs out, even on a page that has made no
   * call. `recommended` calls it for you. Absent on a cache that saves nothing of a user's.
   */
  clearOnSignOut?: (session: TokenSource) => void
}
