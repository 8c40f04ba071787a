import type { ApiError } from '../errors/api-error.ts'
import type { ApiRequest } from '../exchange.ts'

/** Codes with which Node reports that no connection was made. */
const neverSent = /REFUSED|NOTFOUND|EAI_AGAIN|CONNECT_TIMEOUT/

export function isWrite({ method }: Pick<ApiRequest, 'method'>): boolean {
  return !/^(GET|HEAD|OPTIONS|QUERY)$/.test(method)
}

/** Whether this failure of an attempt proves that the attempt changed nothing. */
export function isRefusal({ kind, status, retryAfter, cause }: ApiError): boolean {
  if (kind === 'network') return neverSent.test(`${(cause as ApiError | undefined)?.code}`)
  // A proxy also answers 503 when it loses the server in mid-request, but then it names no wait.
  if (status === 503) return retryAfter !== undefined
  return kind === 'setup' || status === 501 || (status >= 400 && status < 500)
}

/** Says on the error which call it belongs to. */
export function stamp(
  error: ApiError,
  request: Pick<ApiRequest, 'method' | 'url' | 'correlationId'>,
  outcomeUnknown: boolean,
): ApiError {
  error.method ??= request.method
  error.url ??= request.url.split('?')[0]
  if (request.correlationId) error.correlationId ??= request.correlationId
  error.outcomeUnknown ||= outcomeUnknown
  return error
}
