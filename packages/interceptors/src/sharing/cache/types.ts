import type { Interceptor } from '@seawall/api-client'
import type { Clock } from '@seawall/resilience'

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
  /** For this long after `ttl` it stands in when the dependency is down. */
  staleIfError?: number
}

export interface CallCacheOptions extends Lifetime {
  /** On a read: names by which a write can invalidate it. */
  tags?: readonly string[]
  /** On a write: the tags that it makes untrue. */
  invalidates?: readonly string[]
  /** Asks the server even when a fresh answer is stored. */
  reload?: boolean
  /** Hears where the answer comes from and how old it is, just before the call resolves. */
  onAnswer?: (info: CacheInfo) => void
  /** Hears that the refresh behind a stale answer has succeeded. If it `changed`, call again. */
  onUpdate?: (update: { changed: boolean }) => void
}

/** Each lifetime defaults to 0. */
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
  onEvent?: (event: CacheInfo & { url: string }) => void
  clock?: Clock
}

export interface CacheInterceptor extends Interceptor {
  /** Removes the answers with one of these tags. */
  invalidate: (...tags: string[]) => void
  clear: () => void
}
