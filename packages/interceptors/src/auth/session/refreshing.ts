import { ApiError, isApiError } from '@seawall/api-client'

/** True only while a refresh function is on the stack, so two users can never share it. */
let isOnStack = false

/** A call that a refresh function makes must not wait for that same refresh. */
export const isInsideRefresh = (): boolean => isOnStack

export function callRefresh<T>(refresh: () => T): T {
  isOnStack = true
  try {
    return refresh()
  } finally {
    isOnStack = false
  }
}

/** Whether the server turned a refresh down, rather than failed to handle it. */
export function isRefusal(error: unknown): boolean {
  const { kind, response, status = response?.status } = Object(error) as Partial<ApiError>
  return kind !== 'rate-limited' && (status === 400 || status === 401 || status === 403)
}

/** One waiting call's error. Another library's error may hold the refresh token, so it is left out. */
export function refreshFailure(error: unknown): ApiError {
  const message = 'The access token could not be renewed.'
  if (!isApiError(error))
    return new ApiError(
      (error as Error | undefined)?.name === 'TimeoutError' ? 'timeout' : 'network',
      message,
    )
  const { kind, status, code, retryAfter } = error
  return new ApiError(kind, `${message} ${error.message}`, {
    status,
    code,
    retryAfter,
    cause: error,
  })
}
