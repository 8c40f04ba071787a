import { redact } from '@seawall/resilience'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Dependency, ReceivedRequest } from '../contract/index.ts'
import { digest } from '../crypto.ts'
import { append, preciseNow } from './scope.ts'

const credentials = /authorization|token|api-key|sandbox|signature/
const maxHeaders = 40

function describeHeaders({ headers, cookies }: FastifyRequest): Record<string, string> {
  const entries = Object.entries(headers)
    .slice(0, maxHeaders)
    .map(([name, value = '']) => {
      const text = value.toString()
      if (name === 'cookie') return [name, Object.keys(cookies).join('; ').slice(0, 400)]
      if (!credentials.test(name)) return [name, text.slice(0, 200)]
      return [name, `${/^Bearer /i.exec(text)?.[0] ?? ''}#${digest(text).slice(0, 8)}`]
    })
  return Object.fromEntries(entries) as Record<string, string>
}

function outcomeOf({ raw, request }: FastifyReply): ReceivedRequest['outcome'] {
  if (request.visit.wasCut) return 'cut'
  return raw.writableEnded ? 'answered' : 'abandoned'
}

/** Enters a request in its scope's list and counters, and when it ends, in its metrics and logs. */
export function observe(
  request: FastifyRequest,
  reply: FastifyReply,
  dependency: Dependency,
): void {
  const { visit, method, id: correlationId } = request
  const { scope, step, arrivedAt } = visit
  const { counters, inFlight, monitor } = scope
  counters.requests[dependency] = (counters.requests[dependency] ?? 0) + 1
  inFlight.set(dependency, (inFlight.get(dependency) ?? 0) + 1)
  const entry: ReceivedRequest = {
    id: ++scope.received,
    at: arrivedAt,
    dependency,
    method,
    url: redact(request.url.slice(0, 500), { keys: ['sandbox'] }) as string,
    headers: describeHeaders(request),
    inFlight: inFlight.get(dependency)!,
    outcome: 'running',
    fault: step.fault ?? step.status?.toString(),
  }
  append(scope.requests, entry)

  reply.raw.once('close', () => {
    inFlight.set(dependency, inFlight.get(dependency)! - 1)
    const duration = Math.round((preciseNow() - arrivedAt) * 10) / 10
    const outcome = outcomeOf(reply)
    const status = outcome === 'abandoned' ? undefined : reply.statusCode
    const cookiesSet = [reply.getHeader('set-cookie') ?? []]
      .flat()
      .map((line) => `${line}`.replace(/=[^;]*/, ''))
    Object.assign(entry, { outcome, status, duration, cookiesSet })

    // A caller that merely moved on says nothing about the dependency.
    const isCancelled = outcome === 'abandoned' && step.fault !== 'hang'
    const ok = outcome === 'answered' && reply.statusCode < 500
    // Nor does the time for which a stream of events was read.
    const isStream = reply.getHeader('content-type') === 'text/event-stream'
    if (!isCancelled && !isStream) monitor.record(dependency, { ok, duration, correlationId })
    if (status === 429) monitor.count(dependency, 'throttled')
    if (status === 304) monitor.count(dependency, 'cacheHits')
    const severity = reply.statusCode >= 400 ? 'warn' : 'info'
    scope.log[ok || isCancelled ? severity : 'error']('request', {
      dependency,
      correlationId,
      user: visit.caller?.account.id,
      method,
      route: request.routeOptions.url,
      status,
      category: visit.category,
      duration,
      queueWait: visit.waits.queue,
      size: Number(reply.getHeader('content-length') ?? 0),
      decision: outcome,
    })
  })
}

export function serverTiming({ visit: { waits, arrivedAt } }: FastifyRequest): string {
  const app = Math.max(0, preciseNow() - arrivedAt - waits.queue - waits.fault)
  return Object.entries({ ...waits, app })
    .map(([name, ms]) => `${name};dur=${ms.toFixed(1)}`)
    .join(', ')
}
