import { ApiError } from './api-error.ts'

export function invalid(option: string, reason: string): never {
  throw new ApiError('setup', `Invalid ${option}: ${reason}.`)
}

export function abortError({ reason }: AbortSignal): ApiError {
  const { name, kind, message } = (reason ?? {}) as Partial<ApiError>
  return name === 'TimeoutError' || kind === 'timeout'
    ? new ApiError('timeout', message!)
    : new ApiError('aborted', 'The call was cancelled.', { cause: reason })
}
