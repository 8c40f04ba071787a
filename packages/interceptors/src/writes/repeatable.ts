import type { ApiError, ApiRequest } from '@seawall/api-client'
import { isOutage } from '../recovery/failures.ts'

const idempotentMethods = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE']

const isKeyed = (request: ApiRequest): boolean =>
  request.isKeyed || !!request.headers['idempotency-key']

function hasOneShotBody(request: ApiRequest): boolean {
  const body = Object(request.body) as object
  return 'getReader' in body || 'pipe' in body || Symbol.asyncIterator in body
}

/** Whether the call may reach the server twice. */
export function isRepeatable(request: ApiRequest): boolean {
  return isKeyed(request) || (request.idempotent ?? idempotentMethods.includes(request.method))
}

/** Whether another attempt is safe. No option overrides this. */
export function maySendAgain(error: ApiError, request: ApiRequest): boolean {
  const { kind, status } = error
  const isLocal =
    kind === 'aborted' || kind === 'unavailable' || (kind === 'rate-limited' && !status)
  if (isLocal || error.permanent || hasOneShotBody(request)) return false
  return isRepeatable(request) || error.unsent === true
}

/** Whether another attempt may end better. */
export function isTransient(error: ApiError, request: ApiRequest): boolean {
  // Stripe, OpenAI and others know better than the status does.
  const headers = error.response?.headers
  const advice = headers?.get('stripe-should-retry') ?? headers?.get('x-should-retry')
  if (advice === 'true' || advice === 'false') return advice === 'true'
  const isStillRunning = error.status === 409 && error.outcomeUnknown && isKeyed(request)
  return isOutage(error) || error.kind === 'rate-limited' || isStillRunning
}
