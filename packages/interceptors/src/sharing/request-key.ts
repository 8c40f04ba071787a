import { readContext, type ApiRequest, type ContextKey, type Next } from '@seawall/api-client'
import { isIdentityFinal } from '../affects.ts'
import { contextKeys, significantHeaders } from '../context-keys.ts'
import { fingerprint, identityOf } from './fingerprint.ts'
import { effectOf } from './option-effects.ts'

/** A read whose answer can be copied for another caller. */
export function isShareable(request: ApiRequest): boolean {
  const { method, body, responseType, onDownloadProgress } = request
  const isRead = method === 'GET' || method === 'HEAD'
  return isRead && body == null && responseType !== 'stream' && !onDownloadProgress
}

/** What the transport brings to the request. Nothing when that cannot be known. */
export function senderOf({ transport }: ApiRequest): readonly unknown[] | undefined {
  return transport?.settings ? transport.settings() : [transport]
}

/** A transport of the app's own may read any option, and so may the adapter under `attachToAxios`. */
export const hasAppTransport = (request: ApiRequest): boolean =>
  !request.transport?.settings || 'adapter' in request

/** Of `fetchOptions`, these say how to get an answer, and not which one. */
const deliveryFetchOptions = ['cache', 'keepalive', 'priority']

function valueOf(request: ApiRequest, name: string): unknown {
  if (name !== 'fetchOptions') return request[name as keyof ApiRequest]
  const shaping = Object.entries(request.fetchOptions ?? {}).filter(
    ([option, value]) => value !== undefined && !deliveryFetchOptions.includes(option),
  )
  return shaping.length > 0 ? shaping : undefined
}

/** The options that may change the answer, in a fixed order. */
export function answerOptions(request: ApiRequest, withAppOptions: boolean): [string, unknown][] {
  const counts = (name: string): boolean =>
    withAppOptions ? (effectOf(name) ?? 'answer') === 'answer' : effectOf(name) === 'answer'
  return Object.keys(request)
    .filter(counts)
    .sort()
    .map((name): [string, unknown] => [name, valueOf(request, name)])
    .filter(([, value]) => value !== undefined)
}

const isStandard = (key: ContextKey<unknown>): boolean =>
  contextKeys[key.name as keyof typeof contextKeys] === key

/** The values under keys other than the standard ones. */
export function appContext(request: ApiRequest): [ContextKey<unknown>, unknown][] {
  return readContext(request).filter(([key]) => !isStandard(key))
}

/** A token in a header tells users apart by itself. Where a cookie holds the session, only this does. */
function cookieOwner(request: ApiRequest): unknown {
  const identity = contextKeys.identity.get(request)
  if (!identity || typeof identity !== 'object') return identity
  return request.headers[identity.header]
    ? undefined
    : { ...identity, source: identityOf(identity.source) }
}

/** `requestKey` for later. Most reads are never compared, so only what may change meanwhile is read now. */
export function lazyRequestKey(request: ApiRequest, next: Next): (() => string) | undefined {
  const sender = isShareable(request) && isIdentityFinal(request, next) && senderOf(request)
  if (!sender) return
  const context = appContext(request).map(([key, value]) => identityOf(key) + fingerprint(value))
  return () => {
    const laterSteps = [...next.interceptors!, ...(request.beforeSend ?? [])]
    const shapingSteps = laterSteps.filter(({ affects }) => affects === 'response')
    return fingerprint([
      request.method,
      request.url,
      significantHeaders(request),
      answerOptions(request, hasAppTransport(request) || shapingSteps.length > 0),
      context.sort(),
      cookieOwner(request),
      sender,
      shapingSteps,
    ])
  }
}

/**
 * A text that is equal for two requests only when one's answer will do for the other, or `undefined`
 * where sharing is unsafe: for a write or a stream, or while a later interceptor may still change who
 * is asking. It holds the request's credentials, so keep it in memory and out of logs.
 */
export function requestKey(request: ApiRequest, next: Next): string | undefined {
  return lazyRequestKey(request, next)?.()
}
