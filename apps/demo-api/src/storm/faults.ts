import { Readable } from 'node:stream'
import { sleep } from '@seawall/resilience'
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  headerNames,
  type Dependency,
  type Fault,
  type Step,
  type Storm,
} from '../contract/index.ts'
import { codeFor, Refusal } from '../http/problem.ts'
import { isWrite } from '../http/security.ts'
import { preciseNow } from './scope.ts'

/** Even a hang ends, so that no connection is held for ever. */
const longestHang = 60_000
const portalPage = '<!doctype html><title>Wi-Fi sign-in</title><h1>Sign in to use this network</h1>'

function roll(fault: Fault): Step {
  const happens = (rate = 0): boolean => Math.random() < rate
  if (happens(fault.failRate)) return { status: 503 }
  if (happens(fault.throttleRate))
    return { status: 429, headers: { 'retry-after': `${fault.retryAfter ?? 1}` } }
  if (happens(fault.hangRate)) return { fault: 'hang' }
  if (happens(fault.cutRate)) return { fault: 'cut' }
  return happens(fault.expireRate) ? { fault: 'expire' } : {}
}

export function faultOf({ faults }: Storm, dependency: Dependency): Fault {
  return faults[dependency] ?? faults['*'] ?? {}
}

/** A script comes before the standing fault. */
export function nextStep(storm: Storm, dependency: Dependency, method: string): Step {
  const script = storm.scripts[dependency] ?? []
  const index = script.findIndex((step) => !step.method || step.method === method)
  const step = script[index]
  if (!step) {
    const fault = faultOf(storm, dependency)
    return { delay: fault.latency, ...roll(fault) }
  }
  step.times = (step.times ?? 1) - 1
  if (!step.times) script.splice(index, 1)
  return step
}

function untilClosed({ raw }: FastifyReply): Promise<void> {
  return new Promise((resolve) => {
    if (raw.destroyed) return resolve()
    const timer = setTimeout(() => raw.destroy(), longestHang)
    raw.once('close', () => resolve(clearTimeout(timer)))
  })
}

/** The faults that come before the work. Returns the reply if one of them has answered. */
export async function disturb(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  const { step, scope, waits, dependency } = request.visit
  const { readOnly } = scope.storm.settings
  // Also in calm: a 304 without it would leave the mode of a cached answer standing.
  reply.header(headerNames.serviceMode, readOnly ? 'read-only' : 'normal')
  if (step.fault === 'expire') scope.tokensValidFrom = preciseNow()
  // As on a real network, a request that is delayed still arrives after its caller has left.
  if (step.delay) await sleep((waits.fault = step.delay))
  reply.headers(step.headers ?? {})

  if (step.fault === 'hang') {
    await untilClosed(reply)
    return reply.hijack()
  }
  if (step.fault === 'html') return reply.type('text/html').send(portalPage)
  if (step.status && step.body !== undefined) {
    return reply.code(step.status).type('application/json').send(JSON.stringify(step.body))
  }
  if (step.status) {
    const extras = step.status === 429 ? { scope: 'storm' } : {}
    throw new Refusal(
      step.status,
      codeFor(step.status),
      'The service cannot answer this request now.',
      extras,
    )
  }
  if (readOnly && isWrite(request) && dependency !== 'auth' && dependency !== 'telemetry') {
    throw new Refusal(503, 'READ_ONLY', 'The shop is busy, and takes no changes for now.')
  }
}

/**
 * Sends the headers and half of the body. Chromium silently repeats a request whose connection
 * drops before any header, which would hide the fault from the page.
 */
export function breakOff(reply: FastifyReply, payload: unknown): void {
  const { raw, request, statusCode } = reply
  const hasBytes = (typeof payload === 'string' || Buffer.isBuffer(payload)) && payload.length
  const body = Buffer.from(hasBytes ? payload : '{}')
  if (payload instanceof Readable) payload.destroy()
  request.visit.wasCut = true
  for (const [name, value] of Object.entries(reply.getHeaders())) raw.setHeader(name, value ?? '')
  // These two have no body that could be cut.
  raw.writeHead(statusCode === 204 || statusCode === 304 ? 200 : statusCode, {
    'content-length': body.length,
  })
  raw.write(body.subarray(0, body.length >> 1), () => {
    if (request.visit.step.fault === 'cut') raw.socket?.end()
    else void untilClosed(reply)
  })
}
