import { ApiError, createContextKey, type ApiRequest, type ContextKey } from '@seawall/api-client'
import type { CallEvents } from './observing/events.ts'
import type { HealthContext } from './recovery/breaker/types.ts'

/** Whose call it is. `withAuth` sets it, and so can an interceptor of your own that signs calls. */
export interface Identity {
  /** The lower-case name of the header that holds the token. A session in a cookie sends none. */
  header: string
  /** Stays the same through a refresh of the token, and changes with the user. */
  id: string | number | undefined
  /** What `id` belongs to. If it has `getSignInId`, a call that waited is sent only while that still gives `id`. */
  source?: object
}

declare module '@seawall/api-client' {
  interface ApiRequest {
    /** The value of `contextKeys.identity`. */
    readonly signIn?: Identity
  }
}

const noHeaders: readonly string[] = []

/** Its `set` adds to the list, so that no interceptor can undo another's. */
function createIgnoredHeaders(): ContextKey<readonly string[]> {
  const key = createContextKey<readonly string[]>('ignoredHeaders')
  const { get, set } = key
  key.set = (request, names) => {
    const earlier = get(request)
    return set(request, earlier ? [...new Set([...earlier, ...names])] : names)
  }
  return key
}

/** The keys through which the built-in interceptors talk. Yours can read and set them too. */
export const contextKeys: {
  /** Lower-case names of headers that do not make two requests differ. `set` adds to the list. */
  readonly ignoredHeaders: ContextKey<readonly string[]>
  /** `true`: the caller has a stale answer to fall back on, so do not queue for the server. */
  readonly fallback: ContextKey<boolean>
  /** Takes the call's events. Absent when nobody listens. */
  readonly events: ContextKey<CallEvents | undefined>
  /** Whose call it is. */
  readonly identity: ContextKey<Identity | undefined>
  /** The circuit breaker's circuits, for the retry loop that follows it. */
  readonly health: ContextKey<HealthContext>
} = {
  ignoredHeaders: /* @__PURE__ */ createIgnoredHeaders(),
  fallback: /* @__PURE__ */ createContextKey('fallback'),
  events: /* @__PURE__ */ createContextKey('events'),
  identity: {
    name: 'identity',
    get: (request) => request.signIn,
    set: (request, signIn) => ({ ...request, signIn }),
  },
  health: /* @__PURE__ */ createContextKey('health'),
}

const tracingWords = ['correlation', 'request-id', 'trace']

/** The headers that may shape an answer or say who is asking, in a fixed order. */
export function significantHeaders(request: ApiRequest): [name: string, value: string][] {
  const ignored = contextKeys.ignoredHeaders.get(request) ?? noHeaders
  // An app may copy the call's id to a header of its own, but it may also take a session's id for it.
  const isCopyOfId = (name: string, value: string): boolean =>
    value === request.correlationId && tracingWords.some((word) => name.includes(word))
  return Object.entries(request.headers)
    .filter(([name, value]) => !ignored.includes(name) && !isCopyOfId(name, value))
    .sort(([one], [other]) => (one < other ? -1 : 1))
}

/** For whatever has made a call wait: throws if its user has gone meanwhile. */
export function assertSameSignIn(request: Partial<ApiRequest>): void {
  const identity = contextKeys.identity.get(request)
  const source: { getSignInId?: () => unknown } | undefined = identity?.source
  if (!source?.getSignInId || source.getSignInId() === identity!.id) return
  throw new ApiError('unauthorized', 'The sign-in ended before the call was sent.')
}
