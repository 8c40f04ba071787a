import { isApiError } from '@seawall/api-client'

const outageKinds = [
  'network',
  'timeout',
  'server',
  'unavailable',
  'rate-limited',
  'invalid-response',
]

/** The service failed, and not the request: another try or another route may work. */
export function isOutage(error: unknown): boolean {
  return isApiError(error) && outageKinds.includes(error.kind)
}

/** The status of a refusal, or the kind of any other failure. */
export function resultOf(error: unknown): number | string {
  if (!isApiError(error)) return 'setup'
  return error.status >= 400 ? error.status : error.kind
}
