import { createChain } from './call/chain.ts'
import { foldOnCall } from './call/fold.ts'
import type { ApiClient, RequestOptions, TypedOptions } from './client-types.ts'
import { invalid } from './errors/no-answer.ts'
import type { ApiRequest, ApiResponse } from './exchange.ts'
import type { ClientOptions } from './options.ts'
import { mergeHeaders } from './request/headers.ts'
import { buildUrl, parseBase, type Base } from './request/url.ts'
import { validate } from './response/schema.ts'
import { overlay } from './shape.ts'
import { fetchTransport } from './transports/fetch.ts'

/** `linkedFrom` is the origin whose answer named this URL. It stands in for a missing `baseURL`. */
export type Linked = RequestOptions & { linkedFrom?: string }

export function createClient(options: ClientOptions = {}): ApiClient {
  const { baseURL, headers, interceptors, ...shared } = options
  const defaults = overlay({ timeout: 10_000, transport: fetchTransport() }, shared)
  const run = createChain(interceptors)
  const onCall = foldOnCall(interceptors)
  let base: Base | undefined

  async function send(
    method: string,
    target: string,
    body: unknown,
    call?: Partial<Linked>,
  ): Promise<ApiResponse> {
    // Resolved at the first call, so that a module with a relative base still imports on a server.
    if (baseURL) base ??= parseBase(baseURL)
    const request = overlay(defaults, call)
    const { schema, responseType = 'json' } = request
    if (schema && !schema['~standard']) invalid('schema', 'it must be a Standard Schema')
    const accept = { accept: responseType === 'json' ? 'application/json, */*;q=0.8' : '*/*' }
    const url = buildUrl(target, base, request)
    const home = base?.origin ?? request.linkedFrom
    const isHome = !headers || !home || url.startsWith(`${home}/`)

    const ready: ApiRequest = Object.assign(request as Omit<typeof request, 'headers'>, {
      method,
      url,
      baseURL: base?.href,
      headers:
        headers || call?.headers
          ? mergeHeaders(accept, isHome ? headers : undefined, call?.headers)
          : accept,
      body,
    })
    if (onCall) Object.assign(ready, onCall(call?.signal))
    const response = await run(ready)
    return schema ? validate(schema, response, ready) : response
  }

  const withBody = (method: string) => async (url: string, body?: unknown, call?: TypedOptions) =>
    (await send(method, url, body, call)).data
  const withoutBody = (method: string) => async (url: string, call?: TypedOptions) =>
    (await send(method, url, undefined, call)).data

  return {
    get: withoutBody('GET'),
    head: withoutBody('HEAD'),
    delete: withoutBody('DELETE'),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    request: (call: RequestOptions) =>
      send(`${call.method ?? 'GET'}`.toUpperCase(), call.url, call.body, call),
    extend: (more: ClientOptions = {}) =>
      createClient({
        ...overlay(options, more),
        headers: mergeHeaders(headers, more.headers),
        interceptors: [...(interceptors ?? []), ...(more.interceptors ?? [])],
      }),
  } as ApiClient
}
