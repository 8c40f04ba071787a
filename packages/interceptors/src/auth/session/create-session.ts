import { timeout } from '@seawall/resilience'
import { invalid } from '../../destination/destination.ts'
import { notify } from '../../observing/notify.ts'
import { callRefresh, isRefusal } from './refreshing.ts'
import { savedSession } from './saved.ts'
import { tabLock } from './tab-lock.ts'
import type { Session, SessionOptions, SessionRecord, SessionStatus, Tokens } from './types.ts'

/** The lock is kept this long after a refresh, so that its result reaches the next tab first. */
const handOverTime = 500

function checked(tokens: Tokens): Tokens {
  return tokens?.accessToken && typeof tokens.accessToken === 'string'
    ? tokens
    : invalid('tokens', 'accessToken is missing')
}

/** A token source with one refresh for all calls, clients and tabs. It runs no timer while idle. */
export function createSession(options: SessionOptions): Session {
  if (typeof options?.refresh !== 'function') invalid('refresh', 'it must be a function')
  const { name = 'default', refreshAhead = 30_000, timeout: limit = 10_000 } = options
  const timed = timeout(limit)
  const key = `seawall:session:${name}`
  // Node has channels and locks too, but two sessions there are two users.
  const inTab = 'document' in globalThis
  const saved = savedSession(key, options.storage, inTab)
  const channel = inTab && globalThis.BroadcastChannel ? new BroadcastChannel(key) : undefined
  const lock = inTab ? tabLock(key, limit + handOverTime) : undefined
  const listeners = new Set<(session: Session) => void>()

  let record: SessionRecord = { at: 0, since: 0 }
  let status: SessionStatus = 'unknown'
  // What happened before this page loaded is no change of user.
  let signInId = Date.now()
  let flight: Promise<void> | undefined
  let overtaken: AbortController | undefined
  let triedAhead: SessionRecord | undefined
  let release: (() => void) | undefined

  const stamp = (): number => Math.max(Date.now(), record.at, signInId) + 1

  function adopt(next: SessionRecord | undefined): void {
    if (!next || !(next.at > record.at)) return
    const hasExpired = next.expired && status === 'signed-in'
    record = { ...next, since: Math.max(next.since, record.since) }
    signInId = Math.max(signInId, next.since)
    status = next.tokens ? 'signed-in' : 'signed-out'
    overtaken?.abort()
    for (const listener of listeners) notify(listener, session)
    if (hasExpired) notify(options.onExpired)
  }

  function publish(next: SessionRecord): void {
    saved.write(next)
    channel?.postMessage(JSON.stringify(next))
    adopt(next)
  }

  function change(tokens?: Tokens, expired?: boolean): void {
    const at = stamp()
    publish({ at, since: at, tokens, expired })
  }

  const sync = (): void => saved.read().forEach(adopt)

  async function renew(signal: AbortSignal): Promise<void> {
    const before = record
    // Dated from its start, so that a sign-out in any tab meanwhile is the later word.
    const at = stamp() - 0.5
    const tokens = await (async () =>
      callRefresh(() => options.refresh(before.tokens, { signal })))().catch((error: unknown) => {
      if (isRefusal(error)) return null
      throw error
    })
    sync()
    if (record !== before) return
    overtaken = undefined
    const { refreshToken } = before.tokens ?? {}
    if (tokens !== null) {
      // A server that does not rotate the refresh token leaves it out.
      publish({
        at,
        since: before.since,
        tokens: checked(
          refreshToken && !tokens?.refreshToken ? { ...tokens, refreshToken } : tokens,
        ),
      })
    } else if (before.tokens) change(undefined, true)
    // A tab that never had tokens has no say over the others.
    else adopt({ at, since: 0 })
  }

  async function renewInTurn(): Promise<void> {
    const { signal } = (overtaken = new AbortController())
    let held: (() => void) | undefined
    try {
      release?.()
      held = await lock?.(signal)
      sync()
      await timed.run((context) => renew(context.signal), { signal })
    } catch (error) {
      if (!signal.aborted) throw error
    } finally {
      if (held) {
        const timer = setTimeout(() => release?.(), signal.aborted ? 0 : handOverTime)
        release = () => {
          release = undefined
          clearTimeout(timer)
          held!()
        }
      }
    }
  }

  async function refresh(): Promise<void> {
    if (status !== 'signed-out')
      await (flight ??= renewInTurn().finally(() => (flight = undefined)))
  }

  function isDue(): boolean {
    const { at, since, tokens } = record
    if (!tokens?.expiresAt || triedAhead === record) return false
    // Tokens that look due when just refreshed are short-lived, or this clock is wrong.
    const margin = at === since ? refreshAhead : Math.min(refreshAhead, (tokens.expiresAt - at) / 2)
    return margin >= 0 && Date.now() >= tokens.expiresAt - margin
  }

  const session: Session = {
    get tokens() {
      return record.tokens
    },
    get status() {
      return status
    },
    getSignInId() {
      sync()
      return signInId
    },
    async getToken() {
      if (flight || isDue()) {
        triedAhead = record
        // The present token may still do. If not, its 401 brings this failure to the caller.
        await refresh().catch(() => undefined)
      }
      return record.tokens?.accessToken
    },
    async refresh() {
      const wasUnknown = status === 'unknown' && !flight
      await refresh()
      if (wasUnknown && status === 'signed-out') notify(options.onExpired)
      return !!record.tokens
    },
    async restore() {
      if (status === 'unknown') await refresh().catch(() => undefined)
      return status
    },
    signIn: (tokens) => change(checked(tokens)),
    async signOut() {
      const { tokens } = record
      change()
      try {
        await options.revoke?.(tokens)
        return true
      } catch {
        return false
      }
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }

  if (channel) {
    channel.onmessage = ({ data }: MessageEvent<string>) => {
      const next = JSON.parse(data) as SessionRecord
      // `sessionStorage` is this tab's own, so the sender could not write to it.
      if (options.storage !== 'local' && next.at > record.at) saved.write(next)
      adopt(next)
    }
  }
  sync()
  return session
}
