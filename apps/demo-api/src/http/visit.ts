import { deadlineSignal } from '@seawall/server'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { readAccessToken, type Caller } from '../auth/access-tokens.ts'
import * as Contract from '../contract/index.ts'
import { randomId, sign } from '../crypto.ts'
import type { Services } from '../services.ts'
import { preciseNow, type Scope } from '../storm/scope.ts'
import { Refusal } from './problem.ts'

/** What the server knows of one request. */
export interface Visit {
  scope: Scope
  /** `undefined` for the routes that control and observe, which no fault reaches. */
  dependency: Contract.Dependency | undefined
  arrivedAt: number
  /** Aborts when the caller stops waiting. */
  deadline: AbortSignal
  caller: Caller | undefined
  step: Contract.Step
  /** The ms that it was delayed by a limit, and by a fault. */
  waits: { queue: number; fault: number }
  category?: string
  wasCut?: boolean
}

declare module 'fastify' {
  interface FastifyRequest {
    visit: Visit
    csrfToken: string
  }
}

const visitorCookie = 'sw_visitor'
const wellFormedName = /^[\w-]{16,64}$/

export function header(request: FastifyRequest, name: string): string | undefined {
  return request.headers[name]?.toString()
}

/** Gives a new visitor their cookies. Returns their name. */
export function greet({ secret }: Services, request: FastifyRequest, reply: FastifyReply): string {
  const options = { path: '/', sameSite: 'lax', secure: 'auto', maxAge: 365 * 86_400 } as const
  let name = request.cookies[visitorCookie] ?? ''
  if (!wellFormedName.test(name)) {
    name = randomId()
    reply.setCookie(visitorCookie, name, { ...options, httpOnly: true })
  }
  request.csrfToken = sign(secret, `csrf:${name}`)
  if (request.cookies[Contract.csrfCookie] !== request.csrfToken) {
    reply.setCookie(Contract.csrfCookie, request.csrfToken, options)
  }
  return name
}

export function beginVisit(services: Services, request: FastifyRequest, reply: FastifyReply): void {
  const { headerNames, dependencies } = Contract
  const visitor = greet(services, request, reply)
  // A script element or a beacon cannot send a header.
  const sandbox =
    header(request, headerNames.sandbox) ?? (request.query as { sandbox?: string }).sandbox
  if (sandbox !== undefined && (typeof sandbox !== 'string' || !wellFormedName.test(sandbox))) {
    throw new Refusal(400, 'BAD_SANDBOX', 'A sandbox name has 16 to 64 letters, digits, - or _.')
  }
  const segment = (request.routeOptions.url ?? request.url).split(/[/?]/)[2]
  request.visit = {
    scope: sandbox ? services.scopes.sandbox(sandbox) : services.scopes.visitor(visitor),
    dependency: dependencies.find((name) => name === segment),
    arrivedAt: preciseNow(),
    deadline: deadlineSignal(request),
    caller: readAccessToken(services, header(request, 'authorization')),
    step: {},
    waits: { queue: 0, fault: 0 },
  }
  reply.header('cache-control', 'no-store')
}

export function checkDeadline({ deadline }: Visit): void {
  if (!deadline.aborted) return
  throw new Refusal(504, 'DEADLINE_EXCEEDED', 'The time allowed for this request is spent.')
}
