import type { FastifyInstance, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { publicUser, requireUser, type Account } from '../auth/access-tokens.ts'
import { isPassword } from '../auth/passwords.ts'
import type { Consent, PersonalData } from '../contract/index.ts'
import type { Database } from '../database/database.ts'
import { invalidField, parse } from '../http/problem.ts'
import { checkCsrf } from '../http/security.ts'
import type { Services } from '../services.ts'
import { readWishlist } from '../shop/catalogue-routes.ts'
import { readOrders } from '../shop/orders.ts'
import type { Files } from '../uploads/files.ts'
import { readMessages } from './support.ts'

const choice = z.object({ analytics: z.boolean(), marketing: z.boolean() })
const proof = z.object({ password: z.string('Enter your password.').min(1).max(200) })

export function readConsent(db: Database, { visit }: FastifyRequest): Consent {
  const sql = 'SELECT * FROM consents WHERE scope = ?'
  const row = db.get<{ analytics: number; marketing: number; decided_at: string }>(
    sql,
    visit.scope.id,
  )
  return {
    analytics: !!row?.analytics,
    marketing: !!row?.marketing,
    decidedAt: row?.decided_at ?? null,
  }
}

async function prove(request: FastifyRequest): Promise<Account> {
  const account = requireUser(request)
  if (await isPassword(parse(proof, request.body).password, account.password)) return account
  // Not a 401, which a client would answer by refreshing its token.
  throw invalidField('password', 'WRONG_PASSWORD', 'This is not your password.')
}

export function privacyRoutes(api: FastifyInstance, { db }: Services, files: Files): void {
  api.get('/consent', (request) => readConsent(db, request))

  api.put('/consent', (request) => {
    checkCsrf(request)
    const { analytics, marketing } = parse(choice, request.body)
    const { scope } = request.visit
    db.run(
      'REPLACE INTO consents VALUES (?, ?, ?, ?)',
      scope.id,
      Number(analytics),
      Number(marketing),
      new Date().toISOString(),
    )
    if (!analytics) scope.analytics.length = 0
    return readConsent(db, request)
  })

  api.post('/privacy/export', async (request, reply): Promise<PersonalData> => {
    const account = await prove(request)
    reply.header('content-disposition', 'attachment; filename="my-data.json"')
    return {
      user: publicUser(account),
      orders: readOrders(db, account.id),
      wishlist: readWishlist(db, account.id),
      messages: [account.id, request.visit.scope.id].flatMap((owner) => readMessages(db, owner)),
      files: files.list(account.id),
      consent: readConsent(db, request),
    }
  })

  // The account itself stays, because the next visitor signs in with it.
  api.post('/privacy/deletion', async (request, reply) => {
    const { id } = await prove(request)
    const { scope } = request.visit
    db.transaction(() => {
      for (const table of ['orders', 'order_intents', 'wishes', 'exports', 'files', 'sessions'])
        db.run(`DELETE FROM ${table} WHERE user_id = ?`, id)
      for (const table of ['messages', 'seawall_idempotency_keys'])
        db.run(`DELETE FROM ${table} WHERE owner IN (?, ?)`, id, scope.id)
      db.run('DELETE FROM consents WHERE scope = ?', scope.id)
    })
    scope.analytics.length = 0
    await files.sweep()
    return reply.code(204).send()
  })
}
