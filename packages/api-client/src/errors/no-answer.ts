import { ApiError } from './api-error.ts'

/** The `browser` build gives no reason in production. Its text is for a developer. */
export function invalid(option: string, reason: string, cause?: unknown): never {
  throw new ApiError('setup', `Invalid ${option}${reason && `: ${reason}`}.`, { cause })
}

export function timeoutError(limit: string, ms: number): ApiError {
  return new ApiError('timeout', `The call passed its ${limit} of ${ms} ms. Check your connection.`)
}

/** No answer, for a reason that another attempt would meet again. */
export function permanentError(message: string, cause?: unknown): ApiError {
  return new ApiError('network', message, { cause, permanent: true })
}

export function abortError({ reason }: AbortSignal): ApiError {
  const { name, kind, message } = (reason ?? {}) as Partial<ApiError>
  return name === 'TimeoutError' || kind === 'timeout'
    ? new ApiError('timeout', message!)
    : new ApiError('aborted', 'The call was cancelled.', { cause: reason })
}
