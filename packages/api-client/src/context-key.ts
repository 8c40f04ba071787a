import type { ApiRequest } from './exchange.ts'

/** A typed place on a request, through which an interceptor tells those after it something. */
export interface ContextKey<T> {
  /** For people: two keys with one name are still two keys. */
  readonly name: string
  /** The value that an earlier interceptor set, if any. */
  get(this: void, request: Partial<ApiRequest>): T | undefined
  /** A copy of the request with the value. Only the interceptors that are given the copy see it. */
  set<Request extends Partial<ApiRequest>>(this: void, request: Request, value: T): Request
}

interface Entry<T = unknown> {
  contextKey: ContextKey<T>
  value: T
}

type Entries<T = unknown> = Record<symbol, Entry<T> | undefined>

/** Makes a key. Make it once, beside the interceptors that use it, and not for each call. */
export function createContextKey<T>(name: string): ContextKey<T> {
  // A symbol survives `{ ...request }`, and cannot clash with an option or reach the wire.
  const symbol = Symbol(name)
  const contextKey: ContextKey<T> = {
    name,
    get: (request) => (request as Entries<T>)[symbol]?.value,
    set(request, value) {
      const copy = { ...request } as Entries<T>
      copy[symbol] = { contextKey, value }
      return copy as typeof request
    },
  }
  return contextKey
}

/** Each key that has a value on this request, with that value. */
export function readContext(request: Partial<ApiRequest>): [ContextKey<unknown>, unknown][] {
  const found: [ContextKey<unknown>, unknown][] = []
  for (const symbol of Object.getOwnPropertySymbols(request)) {
    const entry = (request as Entries)[symbol]
    if (entry?.contextKey && entry.value !== undefined) found.push([entry.contextKey, entry.value])
  }
  return found
}
