import type { ApiError } from '@seawall/api-client'
import { isOutage } from '../failures.ts'

/** What a failed attempt says. `answered` is a sign of health, such as a 404. */
export type Evidence = 'answered' | 'offline' | 'connection' | 'dependency' | 'route' | 'none'

const gatewayStatuses = [408, 502, 503, 504]

const saysOffline = (): boolean => (globalThis.navigator as Navigator | undefined)?.onLine === false

export function evidenceOf(error: unknown): Evidence {
  const { kind, status, permanent, response } = Object(error) as ApiError
  if (!isOutage(error)) return response ? 'answered' : 'none'
  // Waiting mends neither a bad certificate nor a redirect loop.
  if (permanent) return 'none'
  if (!response && saysOffline()) return 'offline'
  if (kind === 'network') return 'connection'
  // Another URL gave this answer, so it says nothing of this route's neighbours.
  if (response?.redirected) return 'route'
  return kind === 'timeout' || gatewayStatuses.includes(status) ? 'dependency' : 'route'
}
