import { digest, randomId, sign } from '../crypto.ts'
import type { Database } from '../database/database.ts'
import type { Services } from '../services.ts'
import type { Scope } from '../storm/scope.ts'

export interface Grant {
  session: string
  refreshToken: string
}

/** `lifetime` is in ms. */
export function startSession(db: Database, scope: Scope, user: string, lifetime: number): Grant {
  const [session, refreshToken] = [randomId(), randomId()]
  db.transaction(() => {
    db.run('UPDATE sessions SET is_replaced = 1 WHERE scope = ? AND NOT is_replaced', scope.id)
    const values = [session, user, scope.id, digest(refreshToken), Date.now() + lifetime]
    db.run('INSERT INTO sessions VALUES (?, ?, ?, ?, ?, 0)', ...values)
  })
  return { session, refreshToken }
}

/** Who is signed in in this browser, for a page that gets neither a token nor the refresh cookie. */
export function userOfBrowser(db: Database, scope: Scope): string | undefined {
  const sql = 'SELECT user_id FROM sessions WHERE scope = ? AND NOT is_replaced AND expires_at > ?'
  return db.get<{ user_id: string }>(sql, scope.id, Date.now())?.user_id
}

/** A spent token counts too: its holder may never have got the next one. */
export function endSession(db: Database, refreshToken: string): void {
  db.run(
    `DELETE FROM sessions WHERE refresh_digest = ?1
     OR id = (SELECT session_id FROM spent_refresh_tokens WHERE digest = ?1)`,
    digest(refreshToken),
  )
}

/** Derived and not random, so that a repeated refresh gets the same one, and none has to be stored. */
const successorOf = (secret: string, token: string): string => sign(secret, `refresh:${token}`)

function spentAt(db: Database, token: string): number | undefined {
  const sql = 'SELECT spent_at FROM spent_refresh_tokens WHERE digest = ?'
  return db.get<{ spent_at: number }>(sql, digest(token))?.spent_at
}

function sessionOf(db: Database, token: string): string | undefined {
  const sql = 'SELECT id FROM sessions WHERE refresh_digest = ? AND expires_at > ?'
  return db.get<{ id: string }>(sql, digest(token), Date.now())?.id
}

function rotate({ db, secret }: Services, scope: Scope, token: string): Grant | undefined {
  const session = sessionOf(db, token)
  if (!session) return undefined
  const refreshToken = successorOf(secret, token)
  db.run('UPDATE sessions SET refresh_digest = ? WHERE id = ?', digest(refreshToken), session)
  db.run('INSERT INTO spent_refresh_tokens VALUES (?, ?, ?)', digest(token), session, Date.now())
  scope.counters.refreshes++
  return { session, refreshToken }
}

function currentGrant({ db, secret }: Services, spentToken: string): Grant | undefined {
  let refreshToken = spentToken
  while (spentAt(db, refreshToken)) refreshToken = successorOf(secret, refreshToken)
  const session = sessionOf(db, refreshToken)
  return session ? { session, refreshToken } : undefined
}

/**
 * Trades a refresh token for the next. Within the grace period a spent one gets the current one, as
 * the first answer may have been lost. After that it is taken for stolen, and the session ends.
 */
export function refreshSession(services: Services, scope: Scope, token: string): Grant | undefined {
  const { db } = services
  return db.transaction(() => {
    const spent = spentAt(db, token)
    if (!spent) return rotate(services, scope, token)
    if (Date.now() - spent < scope.storm.settings.refreshGrace) return currentGrant(services, token)
    endSession(db, token)
    return undefined
  })
}
