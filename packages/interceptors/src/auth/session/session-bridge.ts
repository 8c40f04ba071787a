import { isRefusal } from '../refresh-failure.ts'
import { sessionScopeOf } from '../refresh-scope.ts'
import type { TokenSource } from '../token-source.ts'
import { partsOf } from './parts.ts'
import type { Session, Tokens } from './types.ts'

/** What a framework needs to carry one session from its server to the browser. */
export interface SessionBridge {
  readonly session: Session
  /** The session's key in a storage. */
  readonly key: string
  /**
   * Tells a session whose status is `unknown` what was found elsewhere. It stores nothing, and tells
   * no other tab. A `visitor` shows as signed out, but a 401 or `refresh()` still tries a refresh.
   */
  hydrate: (found: Tokens | 'visitor' | 'signed-out') => void
  /** In an interceptor's `onCall`: whether the session's refresh function is making this call. */
  isRefreshCall: (call: { signal?: AbortSignal }) => boolean
  /** Revokes again. Resolves with `false` when another try is needed, so a refusal gives `true`. */
  revoke: (tokens?: Tokens) => Promise<boolean>
  /** Sets the one listener for this tab's own `signOut`. `isRevoked` is as for `revoke`. */
  onSignOut: (listener: (isRevoked: Promise<boolean>, tokens: Tokens | undefined) => void) => void
}

const isSettled = (revoking: Promise<void>): Promise<boolean> =>
  revoking.then(() => true, isRefusal)

/** Takes a session or a copy of one. Any other token source gives `undefined`. */
export function sessionBridge(source: TokenSource): SessionBridge | undefined {
  const parts = partsOf(source)
  if (!parts) return
  const { key, session, state } = parts
  return {
    session,
    key,
    hydrate(found) {
      if (state.status !== 'unknown') return
      const at = found === 'visitor' ? 0 : state.stamp()
      state.hold({ at, since: 0, tokens: typeof found === 'object' ? found : undefined })
    },
    isRefreshCall: (call) => sessionScopeOf(session)!.owns(call),
    revoke: (tokens) => isSettled(parts.revoke(tokens)),
    onSignOut(listener) {
      parts.onSignOut = (revoking, tokens) => listener(isSettled(revoking), tokens)
    },
  }
}
