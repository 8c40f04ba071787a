import { isBrowserBuild } from '#platform'
import { isObject } from '../shape.ts'
import { ApiError, isApiError } from './api-error.ts'
import { explainFailure, neverConnected, type Failure } from './server-failure.ts'

/** A bound, because a chain of causes may be a circle. */
function rootCause(error: unknown, depth = 5): Failure {
  const failure = Object(error) as Failure
  return depth && isObject(failure.cause) ? rootCause(failure.cause, depth - 1) : failure
}

/** In a browser only a test's made-up fault has a code. */
const isRefused = (failure: Failure): boolean =>
  isBrowserBuild ? failure.code === 'ECONNREFUSED' : neverConnected(failure)

/** The error for a transport's own failure. */
export function networkError(error: unknown): ApiError {
  if (isApiError(error)) return error
  const failure = rootCause(error)
  // A transport's error may hold the whole request, so only its words are kept.
  const cause = Object.assign(new Error(failure.message), { code: failure.code })
  return (
    (isBrowserBuild ? undefined : explainFailure(failure, cause)) ??
    new ApiError('network', 'The server did not answer. Check your connection.', {
      cause,
      unsent: isRefused(failure) || undefined,
    })
  )
}

/** The first request did arrive, whatever became of the next one. */
export function failureAfterRedirect(failure: unknown): ApiError {
  const error = networkError(failure)
  delete error.unsent
  return error
}
