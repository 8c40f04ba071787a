import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import {
  defaultSettings,
  dependencies,
  type Fault,
  type Settings,
  type Step,
} from '../contract/index.ts'
import { parse } from '../http/problem.ts'
import type { Services } from '../services.ts'
import { restart } from './restart.ts'
import { preciseNow } from './scope.ts'

const ms = z.number().min(0).max(30_000)
const rate = z.number().min(0).max(1)
const dependency = z.enum(dependencies)
const target = z.enum([...dependencies, '*'])

const fault: z.ZodType<Fault> = z
  .strictObject({
    latency: ms,
    failRate: rate,
    throttleRate: rate,
    hangRate: rate,
    cutRate: rate,
    expireRate: rate,
    retryAfter: z.int().min(0).max(86_400),
  })
  .partial()

const step: z.ZodType<Step> = z
  .strictObject({
    times: z.int().min(1).max(100_000),
    method: z.string().max(10).toUpperCase(),
    delay: ms,
    work: ms,
    status: z.int().min(200).max(599),
    body: z
      .unknown()
      .refine((body) => JSON.stringify(body ?? null).length <= 4000, 'At most 4,000 characters'),
    headers: z.record(
      z.string().regex(/^(retry-after|(x-)?ratelimit[a-z-]{0,20})$/i),
      z.string().regex(/^[ -~]{0,200}$/),
    ),
    fault: z.enum(['hang', 'cut', 'stall', 'expire', 'html']),
  })
  .partial()
  .refine(
    ({ status = 400, body }) => status >= 400 || body !== undefined,
    'A status below 400 needs a body',
  )

const settings: z.ZodType<Partial<Settings>> = z
  .strictObject({
    payment: z.enum(['approve', 'pending', 'decline']),
    settleAfter: ms,
    exportTime: ms,
    tokenLifetime: z.int().min(1).max(900_000),
    refreshGrace: z.int().min(0).max(defaultSettings.refreshGrace),
    limits: z.enum(['normal', 'tight']),
    tightLimit: z.enum(['all', 'total', 'address', 'quota']),
    health: rate,
    readOnly: z.boolean(),
    badRecords: z.boolean(),
    discount: z.int().min(0).max(90),
    deploy: z.enum(['current', 'stale', 'half-finished']),
  })
  .partial()

const changes = z.strictObject({
  faults: z.partialRecord(target, fault).default({}),
  scripts: z.partialRecord(dependency, z.array(step).max(100)).default({}),
  settings: settings.default({}),
})
const requestFilter = z.object({
  dependency: dependency.optional(),
  after: z.coerce.number().default(0),
})

export function stormRoutes(api: FastifyInstance, { db }: Services): void {
  api.get('/storm', ({ visit }) => visit.scope.storm)

  api.route({
    method: ['PUT', 'PATCH', 'DELETE'],
    url: '/storm',
    bodyLimit: 32 * 1024,
    handler({ visit: { scope }, method, body }) {
      const given = parse(changes, method === 'DELETE' ? {} : body)
      const base =
        method === 'PATCH' ? scope.storm : { faults: {}, scripts: {}, settings: defaultSettings }
      scope.storm = {
        faults: { ...base.faults, ...given.faults },
        scripts: { ...base.scripts, ...given.scripts },
        settings: { ...base.settings, ...given.settings },
      }
      return scope.storm
    },
  })

  api.post('/storm/expire-token', ({ visit }, reply) => {
    visit.scope.tokensValidFrom = preciseNow()
    return reply.code(204).send()
  })

  api.post('/storm/restart', (_, reply) => {
    restart(reply)
    return reply.code(204).send()
  })

  api.post('/storm/end-session', ({ visit }, reply) => {
    db.run('DELETE FROM sessions WHERE scope = ?', visit.scope.id)
    return reply.code(204).send()
  })

  api.get('/storm/counters', ({ visit }) => visit.scope.counters)

  api.get('/storm/requests', ({ visit, query }) => {
    const filter = parse(requestFilter, query)
    return visit.scope.requests.filter(
      (entry) =>
        entry.id > filter.after && entry.dependency === (filter.dependency ?? entry.dependency),
    )
  })
}
