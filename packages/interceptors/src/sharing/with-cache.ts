import type { ApiError, ApiRequest, ApiResponse, Interceptor, Next } from '@seawall/api-client'
import { createCache } from '@seawall/resilience'
import { conditional, confirmed, hasValidator, isOwnBusiness } from './cache/conditional.ts'
import { ageOf, lifetimeOf, mayStore, varyOf } from './cache/freshness.ts'
import type {
  CacheInfo,
  CacheInterceptor,
  CacheOptions,
  CallCacheOptions,
  Lifetime,
} from './cache/types.ts'
import { invalid } from '../destination/destination.ts'
import { isOutage } from '../recovery/failures.ts'
import { notify } from '../observing/notify.ts'
import { isWrite } from '../request.ts'
import { copyResponse, headerKey, isShareable } from './sharing.ts'

interface Entry {
  response: ApiResponse
  /** The URL without its query, ending in a slash. */
  folder: string
  /** The request's values of the headers that `Vary` names. */
  variant: string
  refreshing?: Promise<boolean>
}

const folderOf = (url: string): string => url.replace(/\/?(\?.*)?$/, '/')

const variantOf = (request: ApiRequest, { headers }: ApiResponse): string =>
  JSON.stringify(varyOf(headers).map((name) => request.headers[name]))

function isPassing(error: unknown): boolean {
  const { kind } = Object(error) as ApiError
  return isOutage(error) || kind === 'unavailable' || kind === 'rate-limited'
}

function checkLifetime(options: Lifetime): void {
  for (const name of ['ttl', 'staleWhileRevalidate', 'staleIfError'] as const) {
    if (!((options[name] ?? 0) >= 0)) invalid(name, 'it must be 0 or more')
  }
}

/** Keeps answers by HTTP's rules, for one user at a time, until a write makes them untrue. */
export function withCache(options: CacheOptions): CacheInterceptor {
  const isPublic = options?.scope === 'public'
  if (!isPublic && typeof options?.scope !== 'function') {
    invalid('scope', "it must be 'public' or a function that names the current user")
  }
  checkLifetime(options)
  const { scope, max, clock, onEvent } = options
  // An entry outlives its freshness, because its ETag is still of use.
  const store = createCache<Entry>({ max, clock, ttl: Infinity })
  let owner: unknown

  /** The present user. Another's answers go as soon as the change is seen. */
  function checkOwner(): unknown {
    const user = typeof scope === 'function' ? scope() : scope
    if (user !== owner) store.clear()
    return (owner = user)
  }

  function keyOf(request: ApiRequest): string {
    const { method, url, responseType, credentials, envelope, signIn, headers } = request
    // Within one sign-in of a named user, a refreshed token is the same reader.
    const stable =
      !isPublic && signIn?.id !== undefined
        ? { ...request, headers: { ...headers, [signIn.header]: `${signIn.id}` } }
        : request
    return JSON.stringify([method, url, responseType, credentials, envelope]) + headerKey(stable)
  }

  function invalidate(tags: readonly string[], url?: string): void {
    const written = url && folderOf(url)
    store.invalidate(
      (_, entry) =>
        entry.tags.some((tag) => tags.includes(tag)) ||
        (!!written &&
          (written.startsWith(entry.value.folder) || entry.value.folder.startsWith(written))),
    )
  }

  async function load(
    key: string,
    request: ApiRequest,
    next: Next,
    own: CallCacheOptions,
    old?: Entry,
    tags: readonly string[] = [],
  ): Promise<[ApiResponse, boolean]> {
    const save = store.reserve(key)
    const answer = await next(conditional(request, old?.response)).catch((error: unknown) => {
      if (old && !isPassing(error) && !request.signal?.aborted) store.delete(key)
      throw error
    })
    const isConfirmed = !!old && answer.status === 304
    const response = isConfirmed ? confirmed(old.response, answer) : answer
    const { status, headers } = response
    const isUseful =
      hasValidator(response) || Object.values(lifetimeOf(headers, own, options)).some(Boolean)
    checkOwner()
    if ((status === 200 || status === 203) && isUseful && mayStore(headers, isPublic)) {
      const entry = {
        response: copyResponse(response),
        folder: folderOf(request.url),
        variant: variantOf(request, response),
      }
      save(entry, { tags: [...new Set([...tags, ...(own.tags ?? [])])], age: ageOf(headers) })
    } else if (old) store.delete(key)
    return [isConfirmed ? copyResponse(response) : response, isConfirmed]
  }

  async function read(
    request: ApiRequest,
    next: Next,
    own: CallCacheOptions,
  ): Promise<ApiResponse> {
    checkLifetime(own)
    const key = keyOf(request)
    const found = store.get(key)
    const old =
      found?.value.variant === (found && variantOf(request, found.value.response))
        ? found?.value
        : undefined
    const life = old && lifetimeOf(old.response.headers, own, options)
    // A tag that the stored answer lacks would let it outlive a write, so it is loaded again.
    const mustAsk =
      own.reload ||
      /no-cache/.test(request.headers['cache-control'] ?? '') ||
      own.tags?.some((tag) => !found?.tags.includes(tag))

    function answer(response: ApiResponse, cache: CacheInfo): ApiResponse {
      notify(own.onAnswer, cache)
      notify(onEvent, { ...cache, url: request.url.split('?')[0]! })
      return { ...response, cache }
    }

    if (
      found &&
      old &&
      life &&
      !mustAsk &&
      !found.stale &&
      found.age < life.ttl + life.staleWhileRevalidate
    ) {
      const stale = found.age >= life.ttl
      if (stale) {
        // The refresh serves later callers too, so it outlives this one's signal and deadline.
        const behind = { ...request, signal: undefined, deadlineAt: undefined }
        old.refreshing ??= load(key, behind, next, own, old, found.tags)
          .then(
            ([{ data }, isConfirmed]) =>
              !isConfirmed &&
              (data instanceof Blob ||
                data instanceof ArrayBuffer ||
                JSON.stringify(data) !== JSON.stringify(old.response.data)),
          )
          .finally(() => (old.refreshing = undefined))
        old.refreshing.then(
          (changed) => request.signal?.aborted || notify(own.onUpdate, { changed }),
          () => undefined,
        )
      }
      return answer(copyResponse(old.response), { source: 'cache', age: found.age, stale })
    }

    try {
      const [response, isConfirmed] = await load(key, request, next, own, old, found?.tags)
      return answer(response, {
        source: isConfirmed ? 'revalidated' : 'network',
        age: ageOf(response.headers),
        stale: false,
      })
    } catch (error) {
      checkOwner()
      const kept = store.get(key)
      if (
        !life?.staleIfError ||
        !kept ||
        kept.value !== old ||
        !isPassing(error) ||
        kept.age >= life.ttl + life.staleIfError
      )
        throw error
      return answer(copyResponse(old.response), { source: 'cache', age: kept.age, stale: true })
    }
  }

  const interceptor: Interceptor = async (request, next) => {
    const user = checkOwner()
    const own = request.cache ?? {}
    if (isWrite(request)) {
      const forget = (): void => invalidate((own && own.invalidates) || [], request.url)
      // Also after a failure: the write may have taken effect.
      forget()
      return next(request).finally(forget)
    }
    if (!isShareable(request) || isOwnBusiness(request)) return next(request)
    return own && user != null ? read(request, next, own) : next(conditional(request))
  }
  return Object.assign(interceptor, {
    invalidate: (...tags: string[]) => invalidate(tags),
    clear: () => store.clear(),
  })
}
