import { sleep } from '@seawall/resilience'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { headerNames, type Problem } from '../contract/index.ts'
import { digest } from '../crypto.ts'
import type { Database } from '../database/database.ts'
import { Refusal } from './problem.ts'
import { checkDeadline, header } from './visit.ts'

interface Answer {
  status: number
  /** From status 400: the `code` and `detail` of a refusal that is stored like a result. */
  body: unknown
  location?: string
}

/** Runs `write` once for each key of an owner. `input` is the parsed payload. */
export type Once = (
  reply: FastifyReply,
  owner: string,
  input: unknown,
  write: () => Answer,
) => Promise<FastifyReply>

function keyOf(request: FastifyRequest): string | undefined {
  const key = header(request, headerNames.idempotencyKey)?.replace(/^"(.*)"$/, '$1')
  if (key === undefined || (key && key.length <= 255)) return key
  throw new Refusal(400, 'BAD_IDEMPOTENCY_KEY', 'An idempotency key has 1 to 255 characters.')
}

/**
 * A write and its key are committed in one transaction. "Running" is known in memory alone, so a
 * crash leaves either both or neither, and no key that is stuck.
 */
export function createIdempotency(db: Database): Once {
  const running = new Set<string>()

  return async (reply, owner, input, write) => {
    const { visit, routeOptions } = reply.request
    const key = keyOf(reply.request)
    const fingerprint = digest(JSON.stringify([routeOptions.url, input]))
    const claim = JSON.stringify([owner, key])

    function replay(): Answer | undefined {
      const sql = 'SELECT * FROM idempotency_keys WHERE owner = ? AND key = ?'
      const stored = key && db.get<{ fingerprint: string; answer: string }>(sql, owner, key)
      if (!stored) return undefined
      if (stored.fingerprint !== fingerprint) {
        throw new Refusal(422, 'IDEMPOTENCY_KEY_REUSED', 'This key was used for another request.')
      }
      visit.scope.counters.replays++
      reply.header(headerNames.replayed, 'true')
      return JSON.parse(stored.answer) as Answer
    }

    function commit(): Answer {
      const answer = write()
      const values = [fingerprint, JSON.stringify(answer), Date.now()]
      if (key) db.run('INSERT INTO idempotency_keys VALUES (?, ?, ?, ?, ?)', owner, key, ...values)
      return answer
    }

    if (running.has(claim)) {
      throw new Refusal(
        409,
        'REQUEST_IN_PROGRESS',
        'The first request with this key is still running.',
        { retryAfter: 1 },
      )
    }
    if (key) running.add(claim)
    try {
      if (visit.step.work) await sleep(visit.step.work)
      checkDeadline(visit)
      const { status, body, location } = db.transaction(() => replay() ?? commit())
      if (status >= 400) {
        const { code, detail } = body as Pick<Problem, 'code' | 'detail'>
        throw new Refusal(status, code, detail)
      }
      if (location) reply.header('location', location)
      return reply.code(status).send(body)
    } finally {
      running.delete(claim)
    }
  }
}
