import { createContextKey, type ApiRequest, type Next } from '@seawall/api-client'
import { contextKeys, significantHeaders } from '../../context-keys.ts'
import { isPlain } from '../../is-plain.ts'
import { fingerprint } from '../fingerprint.ts'
import { answerOptions, appContext, hasAppTransport, requestKey } from '../request-key.ts'
import { digest } from './digest.ts'

export interface Key {
  /** Tells readers apart by all that can shape their answers. */
  inMemory: string
  /** What of that outlasts a reload: no token, and no identity of an object. */
  saved: () => string
}

/** A span in which nothing has made the reads in flight out of date. Each is equal only to itself. */
export class Epoch {}

/** Keeps a read from joining one of an earlier epoch. */
export const epochKey = /* @__PURE__ */ createContextKey<Epoch | undefined>('cache epoch')

/** They say how an answer may be found, and not which one. */
const askingHeaders = ['cache-control', 'pragma']

function withoutHeaders(request: ApiRequest, names: (string | undefined)[]): ApiRequest {
  const kept = Object.entries(request.headers).filter(([name]) => !names.includes(name))
  return { ...request, headers: Object.fromEntries(kept) }
}

/** JSON in which whatever is no plain data has a number in its place. */
function describe(parts: unknown): string {
  const seen = new Set<unknown>()
  let things = 0
  return JSON.stringify(parts, function (this: Record<string, unknown>, name: string): unknown {
    const value = this[name]
    if (typeof value === 'bigint') return `${value}n`
    if (Object(value) !== value && typeof value !== 'symbol') return value
    // Plain data that comes up twice may be a cycle.
    const isData = (Array.isArray(value) || isPlain(value)) && !seen.has(value)
    seen.add(value)
    return isData ? value : { thing: ++things }
  })
}

/** Part of the stored format: with any change, the answers that users have saved are not found. */
function savedKey(request: ApiRequest): string {
  const { method, url } = request
  const context = appContext(request).map(([{ name }, value]) => fingerprint([name, value]))
  return digest(
    describe([method, url, answerOptions(request, hasAppTransport(request))]) +
      JSON.stringify(significantHeaders(request)) +
      context.sort().join(),
  )
}

/** Nothing for a request whose answer must not be shared. */
export function keyOf(given: ApiRequest, next: Next, isPublic: boolean): Key | undefined {
  // A public cache has only the token to go by. In any other the scope names the user.
  const identity = isPublic ? undefined : contextKeys.identity.get(given)
  const request = contextKeys.identity.set(epochKey.set(given, undefined), identity)
  const anonymous = withoutHeaders(request, [...askingHeaders, identity?.header])
  // Within one sign-in, a refreshed token is the same reader.
  const reader = identity?.id === undefined ? withoutHeaders(request, askingHeaders) : anonymous
  const inMemory = requestKey(reader, next)
  return inMemory ? { inMemory, saved: () => savedKey(anonymous) } : undefined
}
