import type { FastifyRequest } from 'fastify'
import type { Role, SignedIn, User } from '../contract/index.ts'
import { isSame, sign } from '../crypto.ts'
import { Refusal } from '../http/problem.ts'
import type { Services } from '../services.ts'
import { preciseNow } from '../storm/scope.ts'

export interface Account extends User {
  tenant: string
  password: string
  guest_since: number | null
}

interface Claims {
  session: string
  scopes: string[]
  issuedAt: number
  expiresAt: number
}

export interface Caller extends Claims {
  account: Account
}

const scopesOf: Record<Role, string[]> = { customer: ['shop'], admin: ['shop', 'admin'] }

export function publicUser({ id, email, name, role }: Account): User {
  return { id, email, name, role }
}

function accountOfSession({ db }: Services, session: string): Account | undefined {
  return db.get(
    'SELECT users.* FROM sessions JOIN users ON users.id = user_id WHERE sessions.id = ?',
    session,
  )
}

export function issueAccessToken(services: Services, session: string, lifetime: number): SignedIn {
  const account = accountOfSession(services, session)!
  const scopes = scopesOf[account.role]
  const expiresAt = Date.now() + lifetime
  const claims: Claims = { session, scopes, issuedAt: preciseNow(), expiresAt }
  const payload = Buffer.from(JSON.stringify(claims)).toString('base64url')
  const accessToken = `${payload}.${sign(services.secret, `access:${payload}`)}`
  return { accessToken, expiresAt, scopes, user: publicUser(account) }
}

/** Whose token it is, if it is ours and its session stands. It may have expired. */
export function readAccessToken(services: Services, authorization = ''): Caller | undefined {
  const [, payload, signature = ''] = /^Bearer ([\w-]+)\.([\w-]+)$/i.exec(authorization) ?? []
  if (!payload || !isSame(signature, sign(services.secret, `access:${payload}`))) return undefined
  const claims = JSON.parse(Buffer.from(payload, 'base64url').toString()) as Claims
  const account = accountOfSession(services, claims.session)
  return account && { ...claims, account }
}

export function requireUser({ visit }: FastifyRequest, needed = 'shop'): Account {
  const { caller, scope } = visit
  if (!caller) throw new Refusal(401, 'UNAUTHENTICATED', 'Sign in to continue.')
  if (caller.expiresAt <= Date.now() || caller.issuedAt < scope.tokensValidFrom) {
    throw new Refusal(401, 'TOKEN_EXPIRED', 'The access token has expired.')
  }
  if (!caller.scopes.includes(needed))
    throw new Refusal(403, 'FORBIDDEN', 'Your account may not do this.')
  return caller.account
}

/** The user, or else the visitor. A token that was sent has to be good. */
export function ownerOf(request: FastifyRequest): string {
  return request.headers.authorization ? requireUser(request).id : request.visit.scope.id
}
