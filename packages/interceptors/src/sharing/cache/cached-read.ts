import type { ApiRequest, ApiResponse, Next } from '@seawall/api-client'
import type { Clock } from '@seawall/resilience'
import { withoutQuery } from '../../destination/destination.ts'
import { notify } from '../../observing/notify.ts'
import { isPassing } from '../../recovery/failures.ts'
import { contextKeys } from '../../context-keys.ts'
import { copyResponse } from '../copy.ts'
import {
  conditional,
  confirmed,
  hasValidator,
  insistsOnServer,
  withoutConnectionHeaders,
} from './conditional.ts'
import { variantOf, type Entry } from './entry.ts'
import { ageOf, lifetimeOf, mayStore, statesLifetime } from './freshness.ts'
import { epochKey, type Key } from './keys.ts'
import type { CacheStore } from './cache-store.ts'
import type { CacheInfo, CacheOptions, CallCacheOptions, Lifetime } from './types.ts'

export interface CacheSetting {
  readonly options: CacheOptions
  readonly clock: Clock
  readonly store: CacheStore
  /** Asks the scope who the user is now, and empties the store if that has changed. */
  readonly checkOwner: () => unknown
}

type Answer = Pick<Entry, 'response' | 'bornAt'>

/** What a stored answer is still good for, from most to least. */
type Use = 'fresh' | 'while-revalidating' | 'if-error' | 'validator'

export function useOf(age: number, life: Required<Lifetime>): Use {
  // A negative age means that the clock was set back, and the true age is unknown.
  if (age >= 0 && age < life.ttl) return 'fresh'
  const staleFor = Math.max(0, age - life.ttl)
  if (staleFor < life.staleWhileRevalidate) return 'while-revalidating'
  return staleFor < life.staleIfError ? 'if-error' : 'validator'
}

function differ(one: unknown, other: unknown): boolean {
  if (one instanceof Blob || one instanceof ArrayBuffer) return true
  const withBigInts = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' ? `${value}n` : value
  try {
    return JSON.stringify(one, withBigInts) !== JSON.stringify(other, withBigInts)
  } catch {
    // Too deep to compare.
    return true
  }
}

/** One read's way through the cache. */
export class CachedRead {
  readonly #request: ApiRequest
  readonly #next: Next
  readonly #key: Key
  readonly #setting: CacheSetting
  readonly #own: CallCacheOptions
  readonly #owner: unknown

  constructor(request: ApiRequest, next: Next, key: Key, setting: CacheSetting) {
    this.#request = request
    this.#next = next
    this.#key = key
    this.#setting = setting
    this.#own = request.cache || {}
    this.#owner = setting.checkOwner()
  }

  /** From the cache if it can be, else from the server. */
  async answer(): Promise<ApiResponse> {
    if (this.#mayBeSaved) await this.#restore()
    const stored = this.#find()
    const use = stored && this.#useOf(stored)
    if (stored && !this.#mustAsk(stored)) {
      if (use === 'while-revalidating') this.#refreshBehind(stored)
      if (use === 'fresh' || use === 'while-revalidating') return this.#serve(stored)
    }

    const hasFallback = stored && this.#servesOnError(stored)
    const request = hasFallback ? contextKeys.fallback.set(this.#request, true) : this.#request
    const { response, isConfirmed } = await this.#load(request, stored)
    const source = isConfirmed ? 'revalidated' : 'network'
    return this.#deliver(response, { source, age: ageOf(response.headers), stale: false })
  }

  /** The stored answer that may be served now that the server has failed, if there is one. */
  async staleFallback(): Promise<ApiResponse | undefined> {
    if (this.#mayBeSaved) await this.#restore()
    const stored = this.#find()
    if (!stored) return
    const isGood = this.#useOf(stored) !== 'validator' && !this.#mustAsk(stored)
    return isGood || this.#servesOnError(stored) ? this.#serve(stored) : undefined
  }

  /** For an answer that a later interceptor has found to be a failure. */
  forget(): void {
    this.#setting.store.delete(this.#key)
  }

  /** Whether the storage may hold an answer that is not in memory. */
  get #mayBeSaved(): boolean {
    const { store } = this.#setting
    return store.hasStorage && !store.get(this.#key)
  }

  #restore(): Promise<void> {
    return this.#setting.store.restore(this.#key, this.#request.url)
  }

  #find(): Entry | undefined {
    if (this.#setting.checkOwner() !== this.#owner) return
    const stored = this.#setting.store.get(this.#key)
    const isOwn = stored && stored.variant === variantOf(this.#request, stored.response.headers)
    return isOwn ? stored : undefined
  }

  #ageOf(stored: Entry): number {
    return this.#setting.clock.now() - stored.bornAt
  }

  #lifeOf(answer: Answer): Required<Lifetime> {
    return lifetimeOf(answer, this.#own, this.#setting.options)
  }

  #useOf(stored: Entry): Use {
    return useOf(this.#ageOf(stored), this.#lifeOf(stored))
  }

  #servesOnError(stored: Entry): boolean {
    const { ttl, staleIfError } = this.#lifeOf(stored)
    return staleIfError > 0 && this.#ageOf(stored) < ttl + staleIfError
  }

  /** A tag that the stored answer lacks would let it outlive a write, so it is loaded again. */
  #mustAsk(stored: Entry): boolean {
    const { reload, tags = [] } = this.#own
    const lacksTag = tags.some((tag) => !stored.tags.includes(tag))
    return reload || lacksTag || insistsOnServer(this.#request, this.#ageOf(stored))
  }

  #serve(stored: Entry): ApiResponse {
    const age = Math.max(0, this.#ageOf(stored))
    const stale = this.#useOf(stored) !== 'fresh' || !!this.#own.reload
    const response = copyResponse(stored.response)
    response.headers.set('age', `${Math.floor(age / 1000)}`)
    return this.#deliver(response, { source: 'cache', age, stale })
  }

  #deliver(response: ApiResponse, cache: CacheInfo): ApiResponse {
    const { url } = this.#request
    if (cache.source !== 'network')
      contextKeys.events.get(this.#request)?.emit({ type: 'cache', ...cache })
    notify(this.#own.onAnswer, cache)
    notify(this.#setting.options.onEvent, { ...cache, url: withoutQuery(url) })
    return { ...response, cache }
  }

  /** The refresh serves later callers too, so it outlives this one's signal, deadline and events. */
  #refreshBehind(stored: Entry): void {
    const request = this.#request
    const behind = contextKeys.events.set(
      { ...request, signal: undefined, deadlineAt: undefined },
      undefined,
    )
    stored.refreshing ??= this.#load(behind, stored)
      .then(
        ({ response, isConfirmed }) => !isConfirmed && differ(response.data, stored.response.data),
      )
      .finally(() => (stored.refreshing = undefined))
    stored.refreshing.then(
      (changed) => {
        if (!request.signal?.aborted) notify(this.#own.onUpdate, { changed })
      },
      () => undefined,
    )
  }

  async #load(
    request: ApiRequest,
    stored: Entry | undefined,
  ): Promise<{ response: ApiResponse; isConfirmed: boolean }> {
    const { store, checkOwner } = this.#setting
    const askedAt = this.#setting.clock.now()
    const keep = store.reserve(this.#key)
    // A read that began earlier may bring what this one was told to get anew.
    const dedupe = this.#own.reload ? false : request.dedupe
    const current = epochKey.set({ ...request, dedupe }, store.epoch)
    const answer = await this.#next(conditional(current, stored?.response)).catch(
      (error: unknown) => {
        if (stored && !isPassing(error) && !request.signal?.aborted) this.forget()
        throw error
      },
    )
    const isConfirmed = stored !== undefined && answer.status === 304
    if (isConfirmed && answer.redirected) {
      // Another URL has vouched for an answer that is not its own.
      this.forget()
      return this.#load(request, undefined)
    }

    const response = isConfirmed ? confirmed(stored.response, answer) : answer
    const isSameOwner = checkOwner() === this.#owner
    const loaded = { response, bornAt: this.#birthOf(response, askedAt) }
    if (isSameOwner && this.#isWorthKeeping(loaded)) keep(this.#toEntry(loaded, stored))
    else if (isSameOwner && stored) this.forget()
    return { response: isConfirmed ? copyResponse(response) : response, isConfirmed }
  }

  /** The server's lifetime runs while the answer is on its way. One that the app gives runs from its arrival. */
  #birthOf({ headers }: ApiResponse, askedAt: number): number {
    const isServers = this.#own.ttl === undefined && statesLifetime(headers)
    return (isServers ? askedAt : this.#setting.clock.now()) - ageOf(headers)
  }

  #isWorthKeeping(answer: Answer): boolean {
    const { response } = answer
    const { status, headers, redirected } = response
    const isUseful = hasValidator(response) || Object.values(this.#lifeOf(answer)).some(Boolean)
    const isPublic = this.#setting.options.scope === 'public'
    const isWhole = status === 200 || status === 203
    return isWhole && !redirected && isUseful && mayStore(headers, isPublic)
  }

  #toEntry(answer: Answer, stored: Entry | undefined): Entry {
    const { response, bornAt } = answer
    return {
      response: withoutConnectionHeaders(copyResponse(response)),
      url: withoutQuery(this.#request.url),
      tags: [...new Set([...(stored?.tags ?? []), ...(this.#own.tags ?? [])])],
      variant: variantOf(this.#request, response.headers),
      bornAt,
      ttl: this.#lifeOf(answer).ttl,
    }
  }
}
