import { ApiError, isApiError } from '@seawall/api-client'
import type { DetailedError } from 'tus-js-client'

/** Whether asking for the offset again after `delay` milliseconds can get the upload further. */
export function canResume(
  { causingError: error, originalRequest }: DetailedError,
  delay = 0,
): boolean {
  if (!isApiError(error) || (error.retryAfter ?? 0) > delay) return false
  if (['network', 'timeout', 'server', 'rate-limited'].includes(error.kind)) return true
  // A wrong offset, a lock that a dropped connection still holds, or an upload that has expired.
  return originalRequest.getMethod() !== 'POST' && [404, 409, 410, 423].includes(error.status)
}

/** The client's own error. tus-js-client's wrapper is dropped, since it quotes the upload's URL. */
export function toApiError(failure: Error | DetailedError): Error {
  if (!('originalRequest' in failure)) return failure
  return (
    failure.causingError ??
    new ApiError(
      'invalid-response',
      'The answer lacks a tus header: Location, Upload-Offset or Upload-Length. ' +
        'Across origins, the server must expose them.',
      { status: failure.originalResponse?.getStatus() },
    )
  )
}
