import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { parse } from '../http/problem.ts'

const scripts = {
  working: 'window.harborChat = { start: () => ({ agents: 2 }) }',
  'start-fails': "window.harborChat = { start() { throw new Error('The chat could not start') } }",
  throws: "throw new Error('The chat script is broken')",
}
const query = z.object({ mode: z.enum(['working', 'start-fails', 'throws']).default('working') })

/** Plays a third party's script. */
export function vendorRoutes(api: FastifyInstance): void {
  api.get('/vendor/chat.js', (request, reply) =>
    reply.type('text/javascript').send(scripts[parse(query, request.query).mode]),
  )
}
