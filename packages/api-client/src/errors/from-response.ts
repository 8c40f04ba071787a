import type { ApiResponse } from '../exchange.ts'
import { ApiError, type ApiErrorKind } from './api-error.ts'
import { readErrorBody, readProblem } from './error-body.ts'
import { hasSpentQuota, readRetryAfter } from './retry-after.ts'
import { saysThrottled } from './throttling-body.ts'

const kinds: Record<number, ApiErrorKind> = {
  400: 'validation',
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  409: 'conflict',
  422: 'validation',
  429: 'rate-limited',
}

/** The error for an answer that reports a failure. */
export function errorFromResponse(response: ApiResponse): ApiError {
  const { status, headers, data } = response
  const retryAfter = readRetryAfter(response)
  const header = (name: string): string | null => headers.get(`x-${name}`) ?? headers.get(name)
  const isThrottled =
    status === 403 && (retryAfter !== undefined || hasSpentQuota(headers) || saysThrottled(data))
  const kind = isThrottled
    ? 'rate-limited'
    : (kinds[status] ?? (status < 500 ? 'client' : 'server'))
  const { message, ...details } = readErrorBody(data, status)
  return new ApiError(kind, message ?? `The request failed with status ${status}.`, {
    ...details,
    response,
    retryAfter,
    problem: readProblem(data, headers.get('content-type')),
    correlationId: header('correlation-id') ?? header('request-id') ?? undefined,
  })
}
