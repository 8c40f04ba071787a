import {
  isApiError,
  type ApiRequest,
  type ApiResponse,
  type Interceptor,
  type Next,
} from '@seawall/api-client'
import { withoutQuery } from '../../destination/destination.ts'
import { afterIdentity } from '../../affects.ts'
import { contextKeys } from '../../context-keys.ts'
import { withLastStep } from '../../request.ts'
import { isPassing } from '../../recovery/failures.ts'
import { useOf, type CachedRead, type CacheSetting } from './cached-read.ts'
import { lifetimeOf } from './freshness.ts'
import { fromStored } from './stored-format.ts'

/** Nothing for a request that the cache must leave alone. */
export type BeginRead = (request: ApiRequest, next: Next) => CachedRead | undefined

/** Whether some stored answer for this path could be served. Whose it is shows only at the last step. */
async function mayHaveCopy(request: ApiRequest, setting: CacheSetting): Promise<boolean> {
  const { store, clock, options } = setting
  const url = withoutQuery(request.url)
  const saved = (await store.listSaved()).filter((stored) => stored.url === url)
  const entries = [...store.list(), ...saved.map((stored) => fromStored(stored, url))]
  return entries.some((entry) => {
    if (entry.url !== url) return false
    const life = lifetimeOf(entry, request.cache || {}, options)
    return useOf(clock.now() - entry.bornAt, life) !== 'validator'
  })
}

/**
 * For a chain in which a later interceptor may change the request, or its sender. The cache then
 * looks at the request as it is about to be sent, and its answer passes those interceptors too.
 */
export async function readLate(
  request: ApiRequest,
  next: Next,
  setting: CacheSetting,
  beginRead: BeginRead,
): Promise<ApiResponse> {
  let read: CachedRead | undefined
  const lookUp: Interceptor = (ready, send) => {
    read = beginRead(ready, send)
    return read ? read.answer() : send(ready)
  }
  const attempt = (hasFallback: boolean): Promise<ApiResponse> =>
    next(
      withLastStep(
        hasFallback ? contextKeys.fallback.set(request, true) : request,
        afterIdentity(lookUp),
      ),
    )

  const hasFallback = await mayHaveCopy(request, setting)
  try {
    return await attempt(hasFallback)
  } catch (error) {
    if (isApiError(error) && error.response?.cache) read?.forget()
    if (!hasFallback || !isPassing(error) || request.signal?.aborted) throw error
    const staleFallback = await askStoreAlone(request, next, beginRead, error)
    if (staleFallback) return staleFallback
    // The copy was another reader's, so a call that was refused for its sake gets its own chance.
    if (read === undefined && isApiError(error) && error.kind === 'unavailable')
      return attempt(false)
    throw error
  }
}

/** Runs the chain once more, past the retry and the breaker, and sends nothing. */
function askStoreAlone(
  request: ApiRequest,
  next: Next,
  beginRead: BeginRead,
  failure: unknown,
): Promise<ApiResponse | undefined> {
  const lookUp: Interceptor = async (ready, send) => {
    const response = await beginRead(ready, send)?.staleFallback()
    if (!response) throw failure
    return response
  }
  const quiet: ApiRequest = { ...request, retry: false, breaker: false, rateLimit: false }
  return next(withLastStep(quiet, afterIdentity(lookUp))).catch(() => undefined)
}
