import { createChain } from './call/chain.ts'
import { foldOnCall } from './call/fold.ts'
import type { AnyRequest, ApiClient } from './client-types.ts'
import type { ApiRequest, ApiResponse, CallOptions, ClientOptions } from './exchange.ts'
import { noteAskedUrl } from './follow/asked-url.ts'
import type { HeaderValues } from './options.ts'
import type { Encoded } from './request/body.ts'
import { mergeHeaders } from './request/headers.ts'
import { defaultTimeout, mergeOptions } from './request/merge-options.ts'
import { buildUrl, parseBase, type Base } from './request/url.ts'
import { checkSchema, validate } from './response/schema.ts'
import { isStream, type Writable } from './shape.ts'
import { fetchTransport } from './transports/fetch.ts'

/** What Seawall's own functions may add to a call. */
export type OwnRequest = AnyRequest &
  Pick<ApiRequest, 'beforeSend'> & {
    /** The origin whose answer named this URL. It stands in for a missing `baseURL`. */
    linkedFrom?: string
  }

/** What `pinSignIn` adds to a client's options. */
export interface OwnClientOptions extends ClientOptions {
  /** What the interceptors' `onCall` gave when the work began. */
  pinned?: object
}

type Given = Partial<OwnRequest> | undefined

/** Rails takes a list that has the full wildcard in it for a browser's, and answers with HTML. */
const jsonFirst = 'application/json, application/*;q=0.9, text/*;q=0.8, image/*;q=0.8'

/** A length that came with forwarded headers seldom fits the encoded body. Only a stream needs one. */
const lengthFor = (body: unknown): HeaderValues =>
  isStream(body) ? {} : { 'content-length': null }

/** Without a body, a call's own Content-Type is sent, and the client's is not. */
const typeAlone = (call: Given): Encoded | undefined =>
  call?.headers && { type: mergeHeaders(call.headers)['content-type'] }

const dataOf = ({ data }: ApiResponse): unknown => data

const wholeAnswer = (response: ApiResponse, { url }: ApiRequest): ApiResponse =>
  response.url === url ? response : noteAskedUrl(response, url)

export function createClient(options: ClientOptions = {}): ApiClient {
  const { baseURL, headers, interceptors = [], pinned, ...shared }: OwnClientOptions = options
  const defaults = mergeOptions({ timeout: defaultTimeout, transport: fetchTransport() }, shared)
  const run = createChain(interceptors)
  const onCall = foldOnCall(interceptors, pinned)
  let base: Base | undefined

  /** The client's own headers, if they may go to this URL. */
  function headersFor(url: string, call: Given): Record<string, string> | undefined {
    if (!headers) return
    const home = base?.origin ?? call?.linkedFrom
    return !home || url.startsWith(`${home}/`) ? mergeHeaders(headers) : undefined
  }

  function toRequest(method: string, target: string | URL, body: unknown, call: Given): ApiRequest {
    // Resolved at the first call, so that a module with a relative base still imports on a server.
    if (baseURL) base ??= parseBase(baseURL)
    const merged: CallOptions = call ? mergeOptions(defaults, call) : defaults
    const url = buildUrl(target, base, merged)
    const own = headersFor(url, call)
    const accept = { accept: (merged.responseType ?? 'json') === 'json' ? jsonFirst : '*/*' }
    const given = own || call?.headers ? [own && headers, call?.headers] : undefined
    const request: Writable<ApiRequest> = {
      ...merged,
      method,
      url,
      baseURL: base?.href,
      headers: given ? mergeHeaders(accept, ...given, lengthFor(body)) : accept,
      body,
    }
    if (own) request.credentialHeaders = Object.keys(own)
    return onCall ? Object.assign(request, onCall(call?.signal)) : request
  }

  async function send(
    method: string,
    target: string | URL,
    body: unknown,
    call: Given,
    toResult: (response: ApiResponse, request: ApiRequest) => unknown,
  ): Promise<unknown> {
    const schema = call?.schema
    checkSchema(schema)
    const request = toRequest(method, target, body, call)
    const answer = await run(request, body == null ? typeAlone(call) : undefined)
    return toResult(schema ? await validate(schema, answer, request) : answer, request)
  }

  const withBody = (method: string) => (url: string | URL, body?: unknown, call?: Given) =>
    send(method, url, body ?? call?.body, call, dataOf)
  const withoutBody = (method: string) => (url: string | URL, call?: Given) =>
    send(method, url, call?.body, call, dataOf)

  return {
    interceptors,
    get: withoutBody('GET'),
    head: withoutBody('HEAD'),
    delete: withoutBody('DELETE'),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    request: (call: AnyRequest) =>
      send(`${call.method ?? 'GET'}`.toUpperCase(), call.url, call.body, call, wholeAnswer),
    extend: (more: ClientOptions = {}) =>
      createClient({
        ...mergeOptions(options, more),
        // Work that is pinned again still belongs to the sign-in that began it.
        ...(pinned && { pinned }),
        headers: headers || more.headers ? mergeHeaders(headers, more.headers) : undefined,
        interceptors: [...interceptors, ...(more.interceptors ?? [])],
      }),
  } as ApiClient
}
