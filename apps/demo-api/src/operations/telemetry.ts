import type { FastifyInstance } from 'fastify'
import { z } from 'zod'
import { readConsent } from '../account/privacy.ts'
import * as Contract from '../contract/index.ts'
import { parse, Refusal } from '../http/problem.ts'
import type { Services } from '../services.ts'
import { append } from '../storm/scope.ts'

const short = z.string().max(200)
const isSmall = (value: unknown): boolean => JSON.stringify(value).length <= 8000

const logs = z
  .array(
    z
      .looseObject({
        severity: z.enum(['debug', 'info', 'warn', 'error']).default('error'),
        event: short,
        component: short.default('app'),
      })
      .refine(isSmall, 'At most 8,000 characters'),
  )
  .max(100)
const signals: z.ZodType<Contract.ClientSignal[]> = z
  .array(
    z.object({
      dependency: z.enum(Contract.dependencies),
      count: z.enum(['retries', 'cacheHits', 'cacheMisses', 'fallbacks', 'budgetSpent']).optional(),
      amount: z.int().min(0).max(10_000).optional(),
      breaker: z.enum(['closed', 'open', 'half-open', 'isolated']).optional(),
      queueDepth: z.int().min(0).optional(),
    }),
  )
  .max(200)
const vitals: z.ZodType<Contract.Vital[]> = z
  .array(
    z.object({
      name: z.enum(['LCP', 'INP', 'CLS']),
      value: z.number().min(0),
      route: short.optional(),
    }),
  )
  .max(50)
const events: z.ZodType<Contract.AnalyticsEvent[]> = z
  .array(
    z
      .object({
        id: short,
        name: short,
        properties: z.record(short, z.union([short, z.number(), z.boolean()])).optional(),
      })
      .refine(isSmall, 'At most 8,000 characters'),
  )
  .max(100)

/** What the browser reports. */
export function telemetryRoutes(api: FastifyInstance, { db }: Services): void {
  api.post('/telemetry/logs', ({ visit, body }, reply) => {
    for (const { severity, event, component, time, ...fields } of parse(logs, body)) {
      const log = visit.scope.log.child(`browser:${component}`)
      log[severity === 'debug' ? 'info' : severity](event, { ...fields, clientTime: time })
    }
    return reply.code(204).send()
  })

  api.post('/telemetry/signals', ({ visit: { scope }, body }, reply) => {
    for (const { dependency, count, amount, ...gauges } of parse(signals, body)) {
      if (count) scope.monitor.count(dependency, count, amount)
      scope.monitor.gauge(dependency, gauges)
    }
    return reply.code(204).send()
  })

  api.post('/telemetry/vitals', ({ visit, body }, reply) => {
    for (const vital of parse(vitals, body)) append(visit.scope.vitals, vital)
    return reply.code(204).send()
  })

  api.get('/ops/vitals', ({ visit }) =>
    Object.entries(Contract.vitalBudgets).map(([name, budget]) => {
      const values = visit.scope.vitals
        .filter((vital) => vital.name === name)
        .map(({ value }) => value)
      const p75 = values.sort((a, b) => a - b)[Math.ceil(values.length * 0.75) - 1] ?? null
      return { name, samples: values.length, p75, budget } as Contract.VitalSummary
    }),
  )

  api.post('/analytics/events', (request) => {
    const given = parse(events, request.body)
    if (!readConsent(db, request).analytics)
      throw new Refusal(403, 'CONSENT_REQUIRED', 'The visitor has not agreed to analytics.')
    const { analytics } = request.visit.scope
    let duplicates = 0
    for (const event of given) {
      if (analytics.some(({ id }) => id === event.id)) duplicates++
      else append(analytics, event)
    }
    return { accepted: given.length - duplicates, duplicates }
  })

  api.get('/ops/analytics', ({ visit }) => visit.scope.analytics)
}
