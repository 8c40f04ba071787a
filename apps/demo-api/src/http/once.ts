import { idempotent } from '@seawall/server'
import type { FastifyReply } from 'fastify'
import { headerNames } from '../contract/index.ts'
import type { Services } from '../services.ts'
import { holdKey } from '../storm/hold-key.ts'
import { Refusal } from './problem.ts'
import { checkDeadline, header } from './visit.ts'

/** Synchronous, as it runs inside the key's transaction. A `Refusal` that it throws undoes it. */
type Write = (key: string | undefined) => Response

/** Runs `write` once for each key of an owner, and throws a refusal. `input` is the parsed payload. */
export type Once = (
  reply: FastifyReply,
  owner: string,
  input: unknown,
  write: Write,
) => Promise<Response>

interface Context {
  reply: FastifyReply
  owner: string
  input: unknown
  write: Write
}

export function createOnce({ keys, log }: Services): Once {
  const guarded = idempotent(
    (_, { key, context }) => {
      try {
        return context.write(key)
      } catch (error) {
        if (error instanceof Refusal) return error.toResponse()
        throw error
      }
    },
    {
      store: keys,
      owner: (_: Request, { owner }: Context) => owner,
      // Of the parsed input, because an upload is on disk by now, and too large for memory.
      fingerprint: (_, { reply, input }) => JSON.stringify([reply.request.routeOptions.url, input]),
      onError: (error, _, { reply }) =>
        log.error('unexpected-error', { correlationId: reply.request.id, error }),
    },
  )

  return async (reply, owner, input, write) => {
    const { method, url, visit } = reply.request
    const key = header(reply.request, headerNames.idempotencyKey)
    await holdKey(visit, owner, key)
    checkDeadline(visit)

    const headers = key === undefined ? undefined : { [headerNames.idempotencyKey]: key }
    const request = new Request(new URL(url, 'http://localhost'), { method, headers })
    const response = await guarded(request, { reply, owner, input, write })
    if (response.headers.has(headerNames.replayed)) {
      visit.scope.counters.replays++
      // Here too, for a response that goes on as a refusal.
      reply.header(headerNames.replayed, 'true')
    }
    if (!response.ok) throw await Refusal.from(response)
    return response
  }
}
