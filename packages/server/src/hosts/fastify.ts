import type { FastifyReply, FastifyRequest } from 'fastify'
import { callWithRequest } from './call-with-request.ts'

/** Sends a Response from Fastify, so that `onSend` hooks see its status, headers and whole body. */
export async function sendResponse(reply: FastifyReply, response: Response): Promise<FastifyReply> {
  const body = Buffer.from(await response.arrayBuffer())
  reply.code(response.status)
  for (const [name, value] of response.headers) {
    const earlier = name === 'vary' ? reply.getHeader(name) : undefined
    reply.header(name, earlier ? `${String(earlier)}, ${value}` : value)
  }
  return reply.send(body.length ? body : undefined)
}

/** Turns a handler of web Requests into a route of Fastify. Its context is Fastify's `request`. */
export function toFastify<Req extends FastifyRequest>(
  handler: (request: Request, context: Req) => Response | Promise<Response>,
): (request: Req, reply: FastifyReply) => Promise<FastifyReply> {
  return async (context, reply) => {
    const response = await callWithRequest(context.raw, context, (request) =>
      handler(request, context),
    )
    return sendResponse(reply, response)
  }
}
