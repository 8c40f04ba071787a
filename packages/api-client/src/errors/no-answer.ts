import { ApiError, isApiError } from './api-error.ts'

export function invalid(option: string, reason: string): never {
  throw new ApiError('setup', `Invalid ${option}: ${reason}.`)
}

export function abortError({ reason }: AbortSignal): ApiError {
  const { name, kind, message } = (reason ?? {}) as Partial<ApiError>
  return name === 'TimeoutError' || kind === 'timeout'
    ? new ApiError('timeout', message!)
    : new ApiError('aborted', 'The call was cancelled.', { cause: reason })
}

export function networkError(error: unknown): ApiError {
  if (isApiError(error)) return error
  // A transport's error may hold the whole request, so only its words are kept.
  const { message, code } = ((error as Error | undefined)?.cause ??
    Object(error)) as Partial<ApiError>
  return new ApiError('network', 'The server did not answer. Check your connection.', {
    cause: Object.assign(new Error(message), { code }),
  })
}
