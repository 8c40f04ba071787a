import type { ApiRequest, Next } from '@seawall/api-client'
import { isPlain } from '../is-plain.ts'
import { isIncidental, type NotedRequest } from '../request.ts'
import { reshapersOf } from '../roles.ts'

/** A read whose answer can be copied for another caller. */
export function isShareable(request: ApiRequest): boolean {
  const { method, body, responseType, onDownloadProgress } = request
  const isRead = method === 'GET' || method === 'HEAD'
  return isRead && body == null && responseType !== 'stream' && !onDownloadProgress
}

/** The options that shape an answer on Seawall's own transports. */
const shapingOptions = [
  'responseType',
  'credentials',
  'bigIntegers',
  'maxResponseSize',
  'fetchOptions',
  'envelope',
]

/** Those that are known to shape none, or that are in the URL already. */
const harmlessOptions = new Set(
  `method url baseURL headers body path query arrayFormat querySerializer schema signal transport
  timeout firstByteTimeout idleTimeout deadline deadlineAt onFirstByte onUploadProgress beforeSend
  httpCache credentialHeaders incidental correlationId idempotent idempotencyKey isKeyed attempt
  queueWait retry breaker guard policy rateLimit cache dedupe epoch hasStaleFallback signIn checkSignIn
  sendsNothing csrf deadlineHeader caseConversion errorHandlers logging monitor tracing story
  params paramsSerializer data metadata transformRequest transformResponse validateStatus`.split(
    /\s+/,
  ),
)

/** What the transport brings to the request. Nothing when that cannot be known. */
export function senderOf({ transport }: ApiRequest): readonly unknown[] | undefined {
  return transport?.settings ? transport.settings() : [transport]
}

/** Of `fetchOptions`, these say how to get an answer, and not which one. */
const harmlessFetchOptions = ['cache', 'keepalive', 'priority']

function valueOf(request: ApiRequest, name: string): unknown {
  if (name !== 'fetchOptions') return request[name as keyof ApiRequest]
  const shaping = Object.entries(request.fetchOptions ?? {}).filter(
    ([option, value]) => value !== undefined && !harmlessFetchOptions.includes(option),
  )
  return shaping.length > 0 ? shaping : undefined
}

/** A transport of the app's own may read any option, and so may the adapter under `attachToAxios`. */
function optionsOf(request: ApiRequest): [string, unknown][] {
  const readsAny = !request.transport?.settings || 'adapter' in request
  const names = readsAny
    ? Object.keys(request).filter((name) => !harmlessOptions.has(name))
    : shapingOptions
  return names
    .toSorted()
    .map((name): [string, unknown] => [name, valueOf(request, name)])
    .filter(([, value]) => value !== undefined)
}

export function shapingHeaders(request: NotedRequest): [string, string][] {
  return Object.entries(request.headers)
    .filter(([name]) => !isIncidental(request, name))
    .sort(([one], [other]) => (one < other ? -1 : 1))
}

/** Everything but the headers that can shape an answer. Two reads are the same when these and the headers are. */
export interface Likeness {
  /** What can be compared by value. */
  text: string
  /** What can only be compared by identity: agents, functions, instances. */
  things: unknown[]
}

export function likenessOf(request: ApiRequest, next: Next, sender: readonly unknown[]): Likeness {
  const things: unknown[] = []
  const seen = new Set<unknown>()
  function setAside(this: Record<string, unknown>, key: string): unknown {
    const value = this[key]
    if (typeof value === 'bigint') return `${value}n`
    if (Object(value) !== value && typeof value !== 'symbol') return value
    // Plain data that comes up twice may be a cycle.
    if ((Array.isArray(value) || isPlain(value)) && !seen.has(value)) {
      seen.add(value)
      return value
    }
    things.push(value)
    return { thing: things.length }
  }
  const { method, url } = request
  const parts = [method, url, optionsOf(request)]
  const text = JSON.stringify(parts, setAside)
  // The sender's own data is kept out of `text`, which must outlast a reload to find a saved copy.
  things.push(JSON.stringify([sender, reshapersOf(next)], setAside))
  return { text, things }
}

export function areSameThings(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((thing, place) => thing === other[place])
}
