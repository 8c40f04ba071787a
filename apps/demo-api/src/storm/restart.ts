import type { FastifyReply } from 'fastify'
import { restartTime } from '../contract/index.ts'
import { preciseNow } from './scope.ts'

/** Drops the connection, with no answer, if its scope is restarting. Returns whether it did. */
export function dropIfRestarting(reply: FastifyReply): boolean {
  const { scope } = reply.request.visit
  const { raw } = reply
  if (preciseNow() < scope.backAt) {
    reply.hijack()
    raw.destroy()
    return true
  }
  scope.openResponses.add(raw)
  raw.once('close', () => scope.openResponses.delete(raw))
  return false
}

/** What a restart looks like to one scope: its requests under way are cut, and new ones are dropped. */
export function restart({ request, raw }: FastifyReply): void {
  const { scope } = request.visit
  scope.backAt = preciseNow() + restartTime
  for (const other of scope.openResponses) if (other !== raw) other.destroy()
}
