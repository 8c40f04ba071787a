import { STATUS_CODES } from 'node:http'
import { fieldErrorsOf, problem } from '@seawall/server'
import { sendResponse } from '@seawall/server/fastify'
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import type { z } from 'zod'
import type { Problem } from '../contract/index.ts'
import type { Services } from '../services.ts'

type Extras = Pick<Problem, 'errors' | 'scope' | 'retryAfter'>

/** A refusal whose message is meant for the caller. */
export class Refusal extends Error {
  readonly status: number
  readonly code: string
  readonly extras: Extras

  constructor(status: number, code: string, detail: string, extras: Extras = {}) {
    super(detail)
    this.status = status
    this.code = code
    this.extras = extras
  }

  /** From a problem of `@seawall/server`, so that it leaves through the one error handler. */
  static async from(response: Response): Promise<Refusal> {
    const { status, code, detail, ...extras } = (await response.json()) as Problem
    const retryAfter = Number(response.headers.get('retry-after')) || undefined
    return new Refusal(status, code, detail, { ...extras, retryAfter })
  }

  toResponse(): Response {
    return problem(this.status, { code: this.code, detail: this.message, ...this.extras })
  }
}

/** Also for what belongs to someone else, so that its existence stays private. */
export function notFound(thing: string): never {
  throw new Refusal(404, 'NOT_FOUND', `There is no such ${thing}.`)
}

export function invalidField(path: string, code: string, detail: string): Refusal {
  return new Refusal(422, code, detail, { errors: [{ pointer: `#/${path}`, code, detail }] })
}

export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input ?? {})
  if (result.success) return result.data
  const errors = fieldErrorsOf(result.error.issues)
  throw new Refusal(400, 'VALIDATION_FAILED', 'Some of the values are not valid.', { errors })
}

export function codeFor(status: number): string {
  return (STATUS_CODES[status] ?? 'Error').toUpperCase().replace(/\W+/g, '_')
}

export function answerWithProblem({ log }: Services) {
  return (
    error: FastifyError | Refusal,
    request: FastifyRequest,
    reply: FastifyReply,
  ): FastifyReply | Promise<FastifyReply> => {
    const correlationId = request.id
    let refusal: Refusal
    if (error instanceof Refusal) refusal = error
    else if (error.statusCode && error.statusCode < 500) {
      refusal = new Refusal(error.statusCode, codeFor(error.statusCode), error.message)
    } else {
      if (!request.raw.socket.destroyed) log.error('unexpected-error', { correlationId, error })
      refusal = new Refusal(500, 'INTERNAL_ERROR', 'Something went wrong on our side.')
    }
    const { status, code, message, extras } = refusal
    const details = {
      type: `/problems/${code.toLowerCase().replaceAll('_', '-')}`,
      title: STATUS_CODES[status] ?? 'Error',
      status,
      detail: message,
      instance: request.url.split('?')[0]!,
      code,
      correlationId,
      ...extras,
    } satisfies Problem
    if (request.visit) request.visit.category = code
    if (extras.retryAfter !== undefined) reply.header('retry-after', extras.retryAfter)
    if (status === 401) reply.header('www-authenticate', 'Bearer')
    // A script element cannot read a problem, and a browser would blame its type and not the status.
    if (request.headers['sec-fetch-dest'] === 'script')
      return reply.code(status).header('cache-control', 'no-store').type('text/javascript').send('')
    return sendResponse(reply, problem(status, details))
  }
}
