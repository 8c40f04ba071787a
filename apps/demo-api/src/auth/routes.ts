import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { Role, SignedIn } from '../contract/index.ts'
import { parse, Refusal } from '../http/problem.ts'
import { sendTagged } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { issueAccessToken, publicUser, requireUser, type Account } from './access-tokens.ts'
import { isPassword } from './passwords.ts'
import { endSession, refreshSession, startSession, type Grant } from './sessions.ts'

const credentials = z.object({
  email: z.string().trim().toLowerCase().min(1),
  password: z.string().min(1).max(200),
})
const guestRequest = z.object({ slot: z.int().min(1).max(20).default(1) })

const cookieOptions = {
  path: '/api/auth',
  httpOnly: true,
  sameSite: 'strict',
  secure: 'auto',
} as const
const sandboxPrefix = 'sw_sandbox_'
/** A browser keeps about 180 cookies for a site, and would then evict the visitor's own. */
const maxSandboxCookies = 8

function cookieOf({ visit: { scope } }: FastifyRequest): { name: string; maxAge: number } {
  return scope.isSandbox
    ? { name: sandboxPrefix + scope.id, maxAge: 3600 }
    : { name: 'sw_refresh', maxAge: 7 * 86_400 }
}

function presentedToken(request: FastifyRequest): string {
  return request.cookies[cookieOf(request).name] ?? ''
}

export function authRoutes(api: FastifyInstance, services: Services): void {
  const { db } = services

  function grant(reply: FastifyReply, { session, refreshToken }: Grant): SignedIn {
    const { name, maxAge } = cookieOf(reply.request)
    reply.setCookie(name, refreshToken, { ...cookieOptions, maxAge })
    return issueAccessToken(
      services,
      session,
      reply.request.visit.scope.storm.settings.tokenLifetime,
    )
  }

  function signIn(request: FastifyRequest, reply: FastifyReply, userId: string): SignedIn {
    const { scope } = request.visit
    const { name, maxAge } = cookieOf(request)
    const started = startSession(db, scope, userId, maxAge * 1000)
    scope.counters.signIns++
    // Browsers list the oldest cookie first.
    const others = Object.keys(request.cookies).filter(
      (other) => other.startsWith(sandboxPrefix) && other !== name,
    )
    for (const old of others.slice(0, 1 - maxSandboxCookies)) reply.clearCookie(old, cookieOptions)
    return grant(reply, started)
  }

  /** Makes or renews a user who exists in one sandbox alone, and returns their id. */
  function admitGuest(tenant: string, slot: string, name: string, role: Role): string {
    const id = `guest-${tenant}-${slot}`
    db.run(
      `INSERT INTO users SELECT ?, ?, ?, ?, ?, password, ? FROM users WHERE id = 'customer'
       ON CONFLICT (id) DO UPDATE SET guest_since = excluded.guest_since`,
      ...[id, `${id}@example.com`, name, role, tenant, Date.now()],
    )
    return id
  }

  api.post('/auth/sign-in', async (request, reply) => {
    const { email, password } = parse(credentials, request.body)
    const account = db.get<Account>(
      'SELECT * FROM users WHERE email = ? AND guest_since IS NULL',
      email,
    )
    if (!(await isPassword(password, account?.password)) || !account) {
      throw new Refusal(401, 'INVALID_CREDENTIALS', 'The email address or the password is wrong.')
    }
    const { scope } = request.visit
    // What a sandbox does in a demo account's name must not reach those who share that account.
    const id = scope.isSandbox
      ? admitGuest(scope.id, account.id, account.name, account.role)
      : account.id
    return signIn(request, reply, id)
  })

  api.post('/auth/guest', (request, reply) => {
    const { slot } = parse(guestRequest, request.body)
    const id = admitGuest(request.visit.scope.id, `${slot}`, `Guest ${slot}`, 'customer')
    return signIn(request, reply, id)
  })

  api.post('/auth/refresh', (request, reply) => {
    const { scope } = request.visit
    scope.counters.refreshAttempts++
    const renewed = refreshSession(services, scope, presentedToken(request))
    // The cookie stays: it may by now hold the token of a sign-in in another tab.
    if (!renewed) throw new Refusal(401, 'REFRESH_REFUSED', 'The session has ended. Sign in again.')
    return grant(reply, renewed)
  })

  api.post('/auth/sign-out', (request, reply) => {
    endSession(db, presentedToken(request))
    return reply.clearCookie(cookieOf(request).name, cookieOptions).code(204).send()
  })

  api.get('/users/me', (request, reply) => sendTagged(reply, publicUser(requireUser(request))))
}
