import { ApiError, isApiError } from '@seawall/api-client'

const refusals = [400, 401, 403]

/** Whether the server turned a refresh down, rather than failed to handle it. */
export function isRefusal(error: unknown): boolean {
  const { kind, response, status = response?.status } = Object(error) as Partial<ApiError>
  return kind !== 'rate-limited' && refusals.includes(status ?? 0)
}

const message = 'The access token could not be renewed.'
const hint =
  'If refresh calls this same client, give that call `auth: false` or the signal it was given.'

/** One waiting call's error. Another library's error may hold the refresh token, so it is left out. */
export function refreshFailure(error: unknown): ApiError {
  if (!isApiError(error)) {
    const isLate = (Object(error) as Error).name === 'TimeoutError'
    return isLate ? new ApiError('timeout', `${message} ${hint}`) : new ApiError('network', message)
  }
  const { kind, status, code, retryAfter } = error
  return new ApiError(kind, `${message} ${error.message}`, {
    status,
    code,
    retryAfter,
    cause: error,
  })
}
