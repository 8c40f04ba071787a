import type { ApiError } from '@seawall/api-client'
import { isOutage } from '../failures.ts'

/**
 * What an attempt says of its destination.
 *
 * - `answered`: it is working. A 404 shows that too.
 * - `unreachable`: it may be away, and its neighbours with it.
 * - `broken`: this one request failed, which says nothing of its neighbours.
 * - `offline`: the browser has no connection, so no server is to blame.
 * - `nothing`: as after a cancellation, or throttling.
 */
export type Outcome = 'answered' | 'unreachable' | 'broken' | 'offline' | 'nothing'

const gatewayStatuses = [502, 503, 504]

const saysOffline = (): boolean => (globalThis.navigator as Navigator | undefined)?.onLine === false

export function outcomeOf(error: unknown): Outcome {
  const { kind, status, permanent, response, retryAfter } = Object(error) as ApiError
  // Waiting mends neither a bad certificate nor a redirect loop.
  if (permanent || kind === 'rate-limited' || status === 501) return 'nothing'
  if (!isOutage(error)) return response ? 'answered' : 'nothing'
  if (!response && saysOffline()) return 'offline'
  // A redirect's answer is another URL's, and a wait that the server names has a cooldown of its own.
  if (response?.redirected || retryAfter) return 'broken'
  return kind === 'network' || gatewayStatuses.includes(status) ? 'unreachable' : 'broken'
}
