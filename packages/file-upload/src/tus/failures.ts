import { ApiError, isApiError } from '@seawall/api-client'
import type { DetailedError } from 'tus-js-client'

const passingKinds = ['network', 'timeout', 'server', 'rate-limited', 'unavailable']
/** A wrong offset, a lock that a dropped connection still holds, or an upload that has expired. */
const resumableStatuses = [404, 409, 410, 423]
/** A server that asks for a longer pause than this fails the file. */
const longestPause = 60_000

/** Whether asking for the offset again can get the upload further. */
export function canResume(failure: Error | DetailedError): boolean {
  if (!('originalRequest' in failure)) return false
  const error = failure.causingError
  if (!isApiError(error) || (error.retryAfter ?? 0) > longestPause) return false
  const hasUpload = failure.originalRequest.getMethod() !== 'POST'
  return (
    passingKinds.includes(error.kind) || (hasUpload && resumableStatuses.includes(error.status))
  )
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
