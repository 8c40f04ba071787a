import { ApiError } from '@seawall/api-client'
import { invalid } from '../../invalid.ts'
import { notify, Subscribers } from '../../observing/notify.ts'
import { bounded } from '../../user-code.ts'
import { insideRefreshCode, withScope } from '../refresh-scope.ts'
import { attachParts, type SessionParts } from './parts.ts'
import type { SessionRecord } from './record.ts'
import { Refresher } from './refresher.ts'
import { SessionState } from './state.ts'
import { readTokens } from './tokens.ts'
import type { Session, SessionOptions, Tokens } from './types.ts'

function isDue({ at, since, tokens }: SessionRecord, refreshAhead: number): boolean {
  if (!tokens?.expiresAt) return false
  // Tokens that look due when just refreshed are short-lived, or this clock is wrong.
  const margin = at === since ? refreshAhead : Math.min(refreshAhead, (tokens.expiresAt - at) / 2)
  return margin >= 0 && Date.now() >= tokens.expiresAt - margin
}

function ownTokenError(): ApiError {
  const message = 'A refresh function cannot wait for its own session. Use its first argument.'
  return new ApiError('setup', message, { code: insideRefreshCode })
}

/** A token source with one refresh for all calls, clients and tabs. It runs no timer while idle. */
export function createSession(options: SessionOptions): Session {
  if (typeof options?.refresh !== 'function') invalid('refresh', 'it must be a function')
  const { name = 'default', refreshAhead = 30_000, timeout: limit = 10_000 } = options
  const key = `seawall:session:${name}`
  // Node has channels and locks too, but two sessions there are two users.
  const inTab = 'document' in globalThis
  const subscribers = new Subscribers<[Session]>()
  const state = new SessionState(key, options.storage, inTab, (record, previous) => {
    refresher.overtake()
    subscribers.notify(session)
    if (record.expired && previous === 'signed-in') notify(options.onExpired)
  })
  const refresh: SessionOptions['refresh'] = (current, context) => options.refresh(current, context)
  const refresher = new Refresher(state, refresh, limit, inTab ? key : undefined)
  /** The record whose early refresh has been tried. */
  let triedAhead: SessionRecord | undefined

  async function getToken(): Promise<string | undefined> {
    if (refresher.scope.isOnStack) throw ownTokenError()
    const { record } = state
    if (refresher.scope.running || (triedAhead !== record && isDue(record, refreshAhead))) {
      triedAhead = record
      // The present token may still do. If not, its 401 brings this failure to the caller.
      await refresher.run().catch(() => undefined)
    }
    return state.record.tokens?.accessToken || undefined
  }

  async function revoke(tokens?: Tokens): Promise<void> {
    await bounded('revoke', Promise.resolve(options.revoke?.(tokens)), limit)
  }

  const session: Session = {
    get tokens() {
      return state.record.tokens
    },
    get status() {
      return state.status
    },
    getSignInId() {
      state.sync()
      return state.signInId
    },
    getToken: withScope(getToken, refresher.scope),
    async refresh() {
      const wasUnknown = state.status === 'unknown' && !refresher.scope.running
      await refresher.run()
      if (wasUnknown && session.status === 'signed-out') notify(options.onExpired)
      return session.status === 'signed-in'
    },
    async restore() {
      if (session.status === 'unknown') await refresher.run().catch(() => undefined)
      return session.status
    },
    signIn: (tokens) => state.change(readTokens(tokens)),
    async signOut() {
      const { tokens } = state.record
      state.change()
      const revoking = revoke(tokens)
      parts.onSignOut?.(revoking, tokens)
      return revoking.then(
        () => true,
        () => false,
      )
    },
    subscribe: (listener) => subscribers.add(listener),
  }
  const parts: SessionParts = { key, session, state, revoke }
  attachParts(session, parts)
  state.sync()
  return session
}
