import type { ApiError } from '../errors/api-error.ts'
import { readNamedWait } from '../errors/retry-after.ts'
import type { ApiRequest } from '../exchange.ts'
import { withoutQuery } from '../request/address.ts'

const readMethods = ['GET', 'HEAD', 'OPTIONS', 'QUERY']

export function isWrite({ method }: Pick<ApiRequest, 'method'>): boolean {
  return !readMethods.includes(method)
}

/** Whether this failure of an attempt proves that the attempt changed nothing. */
export function isRefusal({ kind, status, response, unsent }: ApiError): boolean {
  if (unsent) return true
  // A proxy also answers 503 when it loses the server in mid-request, but then it names no wait.
  if (status === 503) return !!response && readNamedWait(response.headers) !== undefined
  return kind === 'setup' || status === 501 || (status >= 400 && status < 500)
}

/** Says on the error which call it belongs to. */
export function stamp(
  error: ApiError,
  request: Pick<ApiRequest, 'method' | 'url' | 'correlationId'>,
  outcomeUnknown: boolean,
): ApiError {
  error.method ??= request.method
  error.url ??= withoutQuery(request.url)
  if (request.correlationId) error.correlationId ??= request.correlationId
  error.outcomeUnknown ||= outcomeUnknown
  return error
}
