import type { TokenSource } from './token-source.ts'

/**
 * Recognises the calls that one refresh function makes, which must not wait for that same refresh:
 * by being made while it is on the stack, or by carrying the signal that it was given.
 */
export class RefreshScope {
  isOnStack = false
  /** Set by a session, which also refreshes unasked: ahead of expiry, and after a reload. */
  running: Promise<void> | undefined
  #signal: AbortSignal | undefined

  run<T>(refresh: () => T, signal?: AbortSignal): T {
    this.isOnStack = true
    this.#signal = signal
    try {
      return refresh()
    } finally {
      this.isOnStack = false
    }
  }

  owns(call: { signal?: AbortSignal }): boolean {
    return this.isOnStack || (call.signal !== undefined && call.signal === this.#signal)
  }
}

const scopeKey: unique symbol = Symbol()

/** A session's scope rides on its `getToken`, so that a copy such as `{ ...session }` has it too. */
export function withScope<F extends object>(getToken: F, scope: RefreshScope): F {
  return Object.assign(getToken, { [scopeKey]: scope })
}

export function sessionScopeOf(source: TokenSource): RefreshScope | undefined {
  return (source as { getToken: { [scopeKey]?: RefreshScope } }).getToken[scopeKey]
}

/** The code with which a session's `getToken` rejects inside its own refresh function. */
export const insideRefreshCode = 'INSIDE_REFRESH'
