import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import * as Contract from '../contract/index.ts'
import { notFound, parse } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { append } from '../storm/scope.ts'
import { runChecks } from './checks.ts'
import { statusOf } from './status.ts'
import { changeSwitches, readFlags } from './switches.ts'

const logFilter = z.object({
  correlationId: z.string().optional(),
  dependency: z.string().optional(),
  severity: z.string().optional(),
  component: z.string().optional(),
})
const flagChanges = z.partialRecord(
  z.enum(Object.keys(Contract.defaultFlags)),
  z.union([
    z.boolean(),
    z.strictObject({ enabled: z.boolean().optional(), rollout: z.number().min(0).max(100) }),
  ]),
)

export function operationRoutes(api: FastifyInstance, services: Services): void {
  const { db } = services

  api.get('/health', () => ({ status: 'ok', apiVersion: Contract.apiVersion }))
  api.get('/status', ({ visit }) => statusOf(visit.scope))

  api.get('/config', ({ visit }): Contract.Config => {
    const { deploy } = visit.scope.storm.settings
    return {
      apiVersion: Contract.apiVersion + { current: 0, stale: -1, 'half-finished': 1 }[deploy],
      paymentProviders: deploy === 'half-finished' ? undefined : [...Contract.paymentProviders],
      chatScript: deploy === 'stale' ? undefined : '/api/vendor/chat.js',
    }
  })

  // The second is out of a storm's reach, so that an operator can always see the switches.
  for (const url of ['/flags', '/ops/flags'])
    api.get(url, ({ visit }) => readFlags(db, visit.scope))
  api.patch('/ops/flags', ({ visit, body }) => {
    changeSwitches(db, visit.scope, { flags: parse(flagChanges, body) })
    return readFlags(db, visit.scope)
  })

  api.get('/ops/metrics', ({ visit }): Contract.Metrics => ({
    ...visit.scope.monitor.snapshot(),
    thirdParties: Contract.thirdParties,
  }))

  api.post('/ops/incidents/:id/acknowledgement', (request, reply) => {
    if (!request.visit.scope.monitor.acknowledge(Number(param(request, 'id')))) notFound('incident')
    return reply.code(204).send()
  })

  api.get('/ops/logs', ({ visit, query }) => {
    const wanted = Object.entries(parse(logFilter, query))
    return visit.scope.logs.filter((line) =>
      wanted.every(([name, value]) => !value || line[name] === value),
    )
  })

  api.get('/ops/checks', ({ visit }) => visit.scope.checks)
  api.post('/ops/checks', async ({ visit: { scope } }) => {
    const results = await runChecks(api.listeningOrigin, services, scope)
    for (const result of results) append(scope.checks, result, 50)
    return results
  })
}
