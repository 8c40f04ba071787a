import { createChain } from './call/chain.ts'
import { foldOnCall } from './call/fold.ts'
import { isApiError } from './errors/api-error.ts'
import type { ApiRequest, ApiResponse, Interceptor, Transport } from './exchange.ts'
import type { CallOptions, ClientOptions } from './options.ts'
import { encodeBody, isOneShot, type Encoded } from './request/body.ts'
import { mergeHeaders } from './request/headers.ts'
import { pageUrl, parseUrl } from './request/url.ts'
import { readResponse } from './response/read.ts'
import { isString, overlay } from './shape.ts'

/** `baseURL` is not joined to anything here. It tells interceptors which origin is the app's own. */
export type WrapFetchOptions = Pick<
  ClientOptions,
  'baseURL' | 'timeout' | 'deadline' | 'idempotent'
>

/** `fetch`, whose second argument also takes `timeout`, `deadline` and the interceptors' options. */
export type WrappedFetch = (
  input: string | URL | Request,
  init?: RequestInit &
    Omit<CallOptions, keyof RequestInit | 'path' | 'query' | 'responseType' | 'transport'>,
) => Promise<Response>

const requestSettings = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
] as const

/** As fetch does, this keeps a declared type, and makes up none for plain bytes. */
function encodeLikeFetch(request: ApiRequest): Encoded {
  const { body, type } = encodeBody(request)
  const declared = request.headers['content-type']
  if (request.body instanceof FormData) return { body, type }
  return { body, type: declared ?? (type === 'application/octet-stream' ? undefined : type) }
}

/** For an answer that an interceptor made up or changed. */
function toResponse({ status, headers, data }: ApiResponse): Response {
  if (data === undefined || [204, 205, 304].includes(status))
    return new Response(null, { status, headers })
  const isRaw =
    isString(data) || data instanceof Blob || data instanceof ArrayBuffer || isOneShot(data)
  return isRaw
    ? new Response(data as BodyInit, { status, headers })
    : Response.json(data, { status, headers })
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

  return async (input, given = {}) => {
    const source = input instanceof Request ? input : undefined
    const settings = Object.fromEntries(
      source ? requestSettings.map((name) => [name, source[name]]) : [],
    )
    const init = overlay(settings, given)
    const signal = (init.signal === undefined ? source?.signal : init.signal) ?? undefined
    const marks = onCall?.(signal)
    const natives = new Map<Headers, { response: Response; data: unknown }>()
    let failure: unknown

    const transport: Transport = async (request) => {
      const { url, method, headers, body, signal } = request
      let response: Response
      try {
        response = await (custom ?? fetch)(url, {
          ...init,
          method,
          headers,
          body,
          signal,
          duplex: 'half',
        } as RequestInit)
      } catch (error) {
        throw (failure = error)
      }
      const head = { status: response.status, headers: response.headers, url: response.url || url }
      request.onFirstByte?.()
      // Interceptors read a copy of an error body, so the caller can still read the original.
      const { data } =
        head.status < 400
          ? { data: response.body }
          : await readResponse(request, head, response.clone().body?.getReader())
      natives.set(head.headers, { response, data })
      return { ...head, data }
    }

    function restore(answer: ApiResponse): Response {
      const native = natives.get(answer.headers)
      const isUntouched =
        native && native.data === answer.data && native.response.status === answer.status
      return isUntouched ? native.response : toResponse(answer)
    }

    try {
      const request = {
        ...overlay(overlay({ timeout: 10_000 }, options), init),
        method: (init.method ?? source?.method ?? 'GET').toUpperCase(),
        url: new URL(source?.url ?? (input as string), pageUrl()).href,
        baseURL: options.baseURL && parseUrl(options.baseURL, 'baseURL').href,
        headers: mergeHeaders(new Headers(init.headers ?? source?.headers)),
        // A Request gives up its body once, so it is read here to be sent again.
        body: init.body ?? (source?.body ? await source.blob() : undefined),
        responseType: 'stream',
        signal,
        transport,
        ...marks,
      } as ApiRequest
      return restore(await run(request, encodeLikeFetch(request)))
    } catch (error) {
      signal?.throwIfAborted()
      if (!isApiError(error)) throw error
      if (error.response) return restore(error.response)
      const { kind, message, code, outcomeUnknown, correlationId } = error
      if (kind === 'timeout')
        throw Object.assign(new DOMException(message, 'TimeoutError'), {
          outcomeUnknown,
          correlationId,
        })
      if (kind !== 'network' && kind !== 'setup') throw error
      const native =
        kind === 'network' && failure instanceof Error
          ? failure
          : new TypeError(message, { cause: error })
      throw Object.assign(
        native,
        { outcomeUnknown, correlationId },
        'code' in native ? {} : { code },
      )
    }
  }
}
