import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import cookie from '@fastify/cookie'
import { createLogger } from '@seawall/resilience'
import { correlationIdOf } from '@seawall/server'
import { sqliteStore } from '@seawall/server/sqlite'
import fastify, { type FastifyInstance } from 'fastify'
import { apiRoutes } from './api.ts'
import { headerNames } from './contract/index.ts'
import { Database } from './database/database.ts'
import { prune } from './database/prune.ts'
import { seed } from './database/seed.ts'
import { answerWithProblem, notFound } from './http/problem.ts'
import { checkOrigin, securityHeaders } from './http/security.ts'
import { beginVisit } from './http/visit.ts'
import type { ServerOptions, Services } from './services.ts'
import { basicPages } from './site/basic-pages.ts'
import { staticSite } from './site/static.ts'
import { createScopes } from './storm/scope.ts'
import { Files } from './uploads/files.ts'

const tidyEvery = 60_000

export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const { dataDir, log = createLogger({ component: 'server', environment: 'demo' }) } = options
  mkdirSync(dataDir, { recursive: true })
  const db = new Database(join(dataDir, 'shop.sqlite'))
  const secret = await seed(db)
  const keys = sqliteStore(db.connection)
  const services: Services = { ...options, db, keys, secret, log, scopes: createScopes(secret) }
  const files = new Files(db, dataDir)

  async function tidy(): Promise<void> {
    prune(db)
    await keys.prune()
    await files.sweep()
  }
  files.forgetInterrupted()
  await tidy()
  const timer = setInterval(
    () => void tidy().catch((error: unknown) => log.error('tidy-failed', { error })),
    tidyEvery,
  ).unref()

  const answer = answerWithProblem(services)
  const app = fastify({
    bodyLimit: 100 * 1024,
    forceCloseConnections: true,
    genReqId: (message) => correlationIdOf(message),
    frameworkErrors: (error, request, reply) => void answer(error, request, reply),
  })
  app.addHook('onClose', () => {
    clearInterval(timer)
    db.close()
  })
  await app.register(cookie)
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({ ...securityHeaders, [headerNames.correlationId]: request.id })
    done()
  })
  // A client whose default type is JSON sends that type with no body too.
  const parseJson = app.getDefaultJsonParser('error', 'error')
  app.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, body, done) => {
      if (body) void parseJson(request, body, done)
      else done(null)
    },
  )
  app.setErrorHandler(answer)
  app.setNotFoundHandler(() => notFound('page'))

  await app.register((api) => apiRoutes(api, services, files), { prefix: '/api' })
  await app.register(
    (pages) => {
      pages.addHook('onRequest', (request, reply, done) => {
        beginVisit(services, request, reply)
        checkOrigin(request)
        done()
      })
      return basicPages(pages, services)
    },
    { prefix: '/basic' },
  )
  await app.register((site) => staticSite(site, services))
  return app
}
