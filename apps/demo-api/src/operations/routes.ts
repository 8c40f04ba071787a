import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import * as Contract from '../contract/index.ts'
import { notFound, parse } from '../http/problem.ts'
import { param } from '../http/representation.ts'
import type { Services } from '../services.ts'
import { append, type Scope } from '../storm/scope.ts'
import { runChecks } from './checks.ts'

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

function statusOf({ monitor, storm }: Scope): Contract.Status {
  const { alerts } = monitor.snapshot()
  const components = Object.entries(Contract.statusComponents).map(([name, members]) => {
    const parts: readonly string[] = members
    const own = alerts.filter(({ dependency }) => parts.includes(dependency))
    const affected = members.filter((member) => own.some(({ dependency }) => dependency === member))
    const isDown = (part: string): boolean =>
      own.some(({ dependency, severity }) => dependency === part && severity === 'critical')
    // Providers stand in for each other, and extras fail alone. Elsewhere the first one matters.
    const areEqual = ['payments', 'delivery', 'extras'].includes(name)
    const isOut = areEqual ? parts.every(isDown) : isDown(parts[0]!)
    const state = isOut ? 'outage' : own.length ? 'degraded' : 'operational'
    const since = own.length ? Math.min(...own.map((alert) => alert.since)) : undefined
    return { name, state, affected, since } as Contract.ComponentStatus
  })
  const { readOnly } = storm.settings
  const worst = (['outage', 'degraded'] as const).find((state) =>
    components.some((part) => part.state === state),
  )
  return { state: worst ?? (readOnly ? 'degraded' : 'operational'), readOnly, components }
}

export function operationRoutes(api: FastifyInstance, services: Services): void {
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
  for (const url of ['/flags', '/ops/flags']) api.get(url, ({ visit }) => visit.scope.flags)
  api.patch('/ops/flags', ({ visit, body }) =>
    Object.assign(visit.scope.flags, parse(flagChanges, body)),
  )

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
