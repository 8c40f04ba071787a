import { ApiError, isApiError } from '@seawall/api-client'

/** Whether a failure says that the dependency is unwell, not that the call was wrong. */
export function isOutage(error: unknown): boolean {
  const { kind, status } = Object(error) as ApiError
  return (
    kind === 'network' ||
    kind === 'timeout' ||
    status === 408 ||
    (kind === 'server' && status !== 501)
  )
}

/** Whether a failure says only that the server cannot answer now. */
export function isPassing(error: unknown): boolean {
  const { kind } = Object(error) as ApiError
  return isOutage(error) || kind === 'unavailable' || kind === 'rate-limited'
}

/** `CircuitOpenError` becomes `CIRCUIT_OPEN`. */
function codeOf(name: string): string {
  return name
    .replace(/Error$/, '')
    .replace(/\B[A-Z]/g, '_$&')
    .toUpperCase()
}

/** Throws a policy's own error as an `ApiError`, and any other as it is. */
export function rethrow(error: unknown): never {
  const { name, kind, message, retryAfter } = Object(error) as ApiError
  if (name === 'TimeoutError') throw new ApiError('timeout', `${message}.`)
  if (kind !== 'unavailable' || isApiError(error)) throw error
  throw new ApiError(kind, `${message}.`, { code: codeOf(name), retryAfter, cause: error })
}
