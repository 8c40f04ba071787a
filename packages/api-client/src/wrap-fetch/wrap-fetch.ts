import { createChain } from '../call/chain.ts'
import { foldOnCall } from '../call/fold.ts'
import { within, type Limit } from '../call/within.ts'
import { pageUrl } from '../environment.ts'
import { isApiError } from '../errors/api-error.ts'
import type { ApiRequest, CallOptions, ClientOptions, Interceptor } from '../exchange.ts'
import { binary, encodeBody, type Encoded } from '../request/body.ts'
import { mergeHeaders } from '../request/headers.ts'
import { defaultTimeout, mergeOptions } from '../request/merge-options.ts'
import { parseUrl } from '../request/url.ts'
import { overlay, tagOf } from '../shape.ts'
import { NativeFetch } from './native.ts'

/** `baseURL` is not joined to anything here. It tells interceptors which origin is the app's own. */
export type WrapFetchOptions = Pick<
  ClientOptions,
  'baseURL' | 'timeout' | 'idleTimeout' | 'deadline' | 'idempotent'
>

type Init = RequestInit &
  Omit<CallOptions, keyof RequestInit | 'path' | 'query' | 'responseType' | 'transport'>

/** `fetch`, whose second argument also takes `timeout`, `deadline` and the interceptors' options. */
export type WrappedFetch = (input: string | URL | Request, init?: Init) => Promise<Response>

const requestSettings = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'method',
  'headers',
  'signal',
] as const

/** What a Request says, under what the second argument says. */
function readInit(source: Request | undefined, given: Init): Init {
  const settings = source ? requestSettings.map((name) => [name, source[name]]) : []
  return overlay(Object.fromEntries(settings) as RequestInit, given)
}

/** A Request gives up its body once, so it is read to be sent again. Firefox has no `body` on it. */
async function readBody(
  source: Request,
  limits: Pick<CallOptions, Limit | 'signal'>,
): Promise<Blob | undefined> {
  if (source.body === null) return
  const blob = await within(limits.signal, (_, timers) => {
    timers.start('timeout', limits.timeout)
    timers.start('deadline', limits.deadline)
    return source.blob()
  })
  return source.body || blob.size ? blob : undefined
}

/** As fetch does, this keeps a declared type, and makes up none for plain bytes. */
function encodeLikeFetch(request: ApiRequest): Encoded {
  const { body, type } = encodeBody(request)
  if (tagOf(request.body) === 'FormData') return { body, type }
  return { body, type: request.headers['content-type'] ?? (type === binary ? undefined : type) }
}

/**
 * A function with fetch's signature and semantics, for SDKs that take one. It resolves for every
 * status, with the body unread, and rejects with fetch's own errors.
 */
export function wrapFetch(
  interceptors: readonly Interceptor[],
  custom?: typeof fetch,
  options: WrapFetchOptions = {},
): WrappedFetch {
  const run = createChain(interceptors)
  const onCall = foldOnCall(interceptors)
  const defaults = mergeOptions({ timeout: defaultTimeout }, options)

  return async (input, given = {}) => {
    const source = input instanceof Request ? input : undefined
    const init = readInit(source, given)
    const signal = init.signal ?? undefined
    const marks = onCall?.(signal)
    const native = new NativeFetch(custom ?? fetch)
    try {
      const limits = { ...mergeOptions(defaults, init), signal }
      const request = {
        ...limits,
        method: (init.method ?? 'GET').toUpperCase(),
        url: new URL(source?.url ?? (input as string), pageUrl()).href,
        baseURL: options.baseURL && parseUrl(options.baseURL, 'baseURL').href,
        headers: mergeHeaders(new Headers(init.headers)),
        body: init.body ?? (source && (await readBody(source, limits))),
        fetchOptions: { redirect: 'follow', ...init, ...init.fetchOptions },
        responseType: 'stream',
        transport: (ready) => native.attempt(ready),
        ...marks,
      } as ApiRequest
      return native.responseFor(await run(request, encodeLikeFetch(request)))
    } catch (error) {
      signal?.throwIfAborted()
      if (!isApiError(error)) throw error
      if (error.response) return native.responseFor(error.response)
      throw native.errorFor(error)
    }
  }
}
