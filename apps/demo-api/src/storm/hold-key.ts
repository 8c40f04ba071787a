import { sleep } from '@seawall/resilience'
import { Refusal } from '../http/problem.ts'
import type { Visit } from '../http/visit.ts'

/** The fault `work`. A write to SQLite is too quick for a repeat to meet it, so this plays a slow one. */
export async function holdKey({ scope, step }: Visit, owner: string, key?: string): Promise<void> {
  const name = JSON.stringify([owner, key])
  if (scope.heldKeys.has(name)) {
    const detail = 'The first request with this key is still running.'
    throw new Refusal(409, 'REQUEST_IN_PROGRESS', detail, { retryAfter: 1 })
  }
  if (!step.work) return
  if (key) scope.heldKeys.add(name)
  await sleep(step.work)
  scope.heldKeys.delete(name)
}
