import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { pageLimits, type Page } from '../contract/index.ts'
import { digest } from '../crypto.ts'

export const pageQuery = z.object({
  page: z.coerce.number().int().min(1).max(1e6).default(1),
  limit: z.coerce.number().int().min(1).max(pageLimits.max).default(pageLimits.default),
})

/** Adds the Link header to the next page, if there is one. */
export function linkPage<Item>(reply: FastifyReply, result: Page<Item>): Page<Item> {
  if (result.page * result.limit < result.total) {
    const next = new URL(reply.request.url, 'http://localhost')
    next.searchParams.set('page', `${result.page + 1}`)
    reply.header('link', `<${next.pathname}${next.search}>; rel="next"`)
  }
  return result
}

/** Sends JSON with an ETag, or 304 when the caller has it already. */
export function sendTagged(
  reply: FastifyReply,
  data: unknown,
  cacheControl = 'private, no-cache',
): FastifyReply {
  reply.header('vary', 'authorization, x-sandbox').type('application/json')
  return sendTaggedText(reply, JSON.stringify(data), cacheControl)
}

export function sendTaggedText(
  reply: FastifyReply,
  body: string,
  cacheControl: string,
): FastifyReply {
  const etag = `"${digest(body).slice(0, 20)}"`
  reply.headers({ etag, 'cache-control': cacheControl })
  if (reply.request.headers['if-none-match']?.includes(etag)) return reply.code(304).send()
  return reply.send(body)
}

export function param(request: FastifyRequest, name: string): string {
  return (request.params as Record<string, string>)[name]!
}
