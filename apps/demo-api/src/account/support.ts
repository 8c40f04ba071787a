import { sendResponse } from '@seawall/server/fastify'
import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { ownerOf } from '../auth/access-tokens.ts'
import type { SupportMessage, SupportRequest } from '../contract/index.ts'
import { randomReference } from '../crypto.ts'
import type { Database } from '../database/database.ts'
import type { Once } from '../http/once.ts'
import { parse } from '../http/problem.ts'
import type { Services } from '../services.ts'
import type { Scope } from '../storm/scope.ts'

export const supportRequest: z.ZodType<SupportRequest> = z.object({
  email: z
    .string('Enter an email address.')
    .trim()
    .max(200)
    .pipe(z.email('Enter an email address.')),
  message: z.string('Write a message of up to 5,000 characters.').trim().min(1).max(5000),
  reference: z.string().max(100).optional(),
})

export function saveMessage(
  db: Database,
  scope: Scope,
  owner: string,
  given: SupportRequest,
): SupportMessage {
  const [id, createdAt] = [randomReference('HELP'), new Date().toISOString()]
  db.run('INSERT INTO messages VALUES (?, ?, ?, ?)', id, owner, JSON.stringify(given), createdAt)
  scope.counters.messages++
  return { id, ...given, createdAt }
}

export function readMessages(db: Database, owner: string): SupportMessage[] {
  return db
    .all<{ id: string; details: string; created_at: string }>(
      'SELECT * FROM messages WHERE owner = ? ORDER BY rowid',
      owner,
    )
    .map(({ id, details, created_at: createdAt }) => ({
      id,
      ...(JSON.parse(details) as SupportRequest),
      createdAt,
    }))
}

export function supportRoutes(api: FastifyInstance, { db }: Services, once: Once): void {
  api.get('/support/messages', (request) => readMessages(db, ownerOf(request)))

  api.post('/support/messages', async (request, reply) => {
    const owner = ownerOf(request)
    const given = parse(supportRequest, request.body)
    const response = await once(reply, owner, given, () =>
      Response.json(saveMessage(db, request.visit.scope, owner, given), { status: 201 }),
    )
    return sendResponse(reply, response)
  })
}
