import type { ApiRequest, ApiResponse, Interceptor, Next } from '@seawall/api-client'
import { systemClock } from '@seawall/resilience'
import type { TokenSource } from '../../auth/token-source.ts'
import { originOf, resolveUrl } from '../../destination/destination.ts'
import { invalid } from '../../invalid.ts'
import { isIdentityFinal, warnOfUndeclared } from '../../affects.ts'
import { contextKeys } from '../../context-keys.ts'
import { isWrite } from '../../request.ts'
import { userCodeFailure } from '../../user-code.ts'
import { isShareable } from '../request-key.ts'
import { isPassing } from '../../recovery/failures.ts'
import { CachedRead, type CacheSetting } from './cached-read.ts'
import { conditional, isOwnBusiness } from './conditional.ts'
import { madeUntrueBy } from './entry.ts'
import { epochKey, keyOf } from './keys.ts'
import { readLate, type BeginRead } from './read-late.ts'
import { SavedCopies } from './saved-copies.ts'
import { CacheStore, type Owner } from './cache-store.ts'
import { clearAtSignOut } from './sign-out.ts'
import type { CacheEntryInfo, CacheInterceptor, CacheOptions, Lifetime } from './types.ts'

const week = 7 * 24 * 3_600_000

function checkLifetime(options: Lifetime): void {
  for (const name of ['ttl', 'staleWhileRevalidate', 'staleIfError'] as const) {
    if (!((options[name] ?? 0) >= 0)) invalid(name, 'it must be 0 or more')
  }
}

function savedCopiesOf({
  storage,
  name,
  scope,
  maxStored = 1_000_000,
}: CacheOptions): SavedCopies | undefined {
  if (!storage) return
  const methods = ['getItem', 'setItem', 'removeItem'] as const
  if (methods.some((method) => typeof storage[method] !== 'function')) {
    invalid('storage', 'it needs getItem, setItem and removeItem')
  }
  if (!(maxStored > 0)) invalid('maxStored', 'it must be above 0')
  return new SavedCopies(storage, name ?? (scope === 'public' ? 'public' : 'user'), maxStored)
}

function settingOf(given: CacheOptions): CacheSetting {
  const scope = given?.scope
  if (scope !== 'public' && typeof scope !== 'function') {
    invalid('scope', "it must be 'public' or a function that names the current user")
  }
  checkLifetime(given)
  const store = new CacheStore(given.max, savedCopiesOf(given))

  function checkOwner(): Owner {
    let owner: Owner
    try {
      owner = scope === 'public' ? scope : scope()
    } catch (error) {
      throw userCodeFailure('scope', error)
    }
    store.handTo(owner)
    return owner
  }
  const staleIfError = given.staleIfError ?? (given.storage ? week : undefined)
  return {
    options: { ...given, staleIfError },
    clock: given.clock ?? systemClock,
    store,
    checkOwner,
  }
}

/** The other URLs on its origin that the answer to a write names. */
function alsoWritten(url: string, response: ApiResponse | undefined): string[] {
  if (!response) return []
  const named = [
    response.url,
    ...['location', 'content-location'].map((name) => response.headers.get(name)),
  ]
  return named
    .flatMap((other) => (other && resolveUrl(other, url)?.href) || [])
    .filter((other) => originOf(other) === originOf(url))
}

async function write(request: ApiRequest, next: Next, store: CacheStore): Promise<ApiResponse> {
  const tags = (request.cache || {}).invalidates ?? []
  let response: ApiResponse | undefined
  store.invalidate(madeUntrueBy(tags, [request.url]))
  try {
    response = await next(request)
    return response
  } finally {
    // Also after a failure: the write may have taken effect.
    store.invalidate(madeUntrueBy(tags, [request.url, ...alsoWritten(request.url, response)]))
  }
}

async function readOrStaleFallback(read: CachedRead, { signal }: ApiRequest): Promise<ApiResponse> {
  try {
    return await read.answer()
  } catch (error) {
    const staleFallback = isPassing(error) && !signal?.aborted && (await read.staleFallback())
    if (!staleFallback) throw error
    return staleFallback
  }
}

/** Keeps answers by HTTP's rules, for one user at a time, until a write makes them untrue. */
export function withCache(options: CacheOptions): CacheInterceptor {
  const setting = settingOf(options)
  const { store, clock, checkOwner } = setting
  const isPublic = options.scope === 'public'
  const hasUsersData = !isPublic && store.hasStorage
  const clearOnSignOut = hasUsersData ? clearAtSignOut(() => store.clear()) : undefined

  const beginRead: BeginRead = (request, next) => {
    const source = contextKeys.identity.get(request)?.source
    if (source) clearOnSignOut?.(source as TokenSource)
    const key = !isOwnBusiness(request) && keyOf(request, next, isPublic)
    return key ? new CachedRead(request, next, key, setting) : undefined
  }

  const interceptor: Interceptor = async (given, next) => {
    const hasOwner = checkOwner() != null
    if (isWrite(given)) return write(given, next, store)
    const request = epochKey.set(given, store.epoch)
    if (!isShareable(request) || isOwnBusiness(request)) return next(request)
    if (request.cache === false || !hasOwner) return next(conditional(request))
    checkLifetime(request.cache ?? {})
    if (!isIdentityFinal(request, next)) {
      warnOfUndeclared(next)
      return readLate(request, next, setting, beginRead)
    }
    const read = beginRead(request, next)
    return read ? readOrStaleFallback(read, request) : next(conditional(request))
  }

  return Object.assign(interceptor, {
    // Its scope says who is asking, so nothing outside it may share on its behalf.
    affects: 'identity' as const,
    clearOnSignOut,
    invalidate: (...tags: string[]) => store.invalidate(madeUntrueBy(tags)),
    clear: () => store.clear(),
    entries: (): CacheEntryInfo[] =>
      store.list().map(({ url, bornAt, ttl, tags }) => {
        const age = clock.now() - bornAt
        return { url, age, stale: age >= ttl, tags }
      }),
  })
}
