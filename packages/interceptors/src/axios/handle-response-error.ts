import { ApiError, errorFromResponse, isApiError } from '@seawall/api-client'
import type { AxiosError } from 'axios'
import { isWrite } from '../request.ts'
import { absoluteUrl } from './urls.ts'

function toApiError({ response, request, code, message }: AxiosError): ApiError {
  if (response) {
    const pairs = Object.entries(response.headers ?? {}).flatMap(
      ([name, value]): [string, string][] => (value == null ? [] : [[name, `${value}`]]),
    )
    return errorFromResponse({
      status: response.status,
      headers: new Headers(pairs),
      data: response.data,
      url: '',
    })
  }
  if (code === 'ERR_CANCELED') return new ApiError('aborted', 'The call was cancelled.')
  if (!request) return new ApiError('setup', message)
  const isTimeout = code === 'ECONNABORTED' || code === 'ETIMEDOUT'
  return new ApiError(
    isTimeout ? 'timeout' : 'network',
    'The server did not answer. Check your connection.',
    { code: 'NETWORK_ERROR' },
  )
}

/** A rejection handler for `interceptors.response`. It rejects with an `ApiError`, which is safe to log. */
export function handleResponseError(error: unknown): Promise<never> {
  if (isApiError(error)) return Promise.reject(error)
  const failure = Object(error) as AxiosError
  // A body that broke off leaves a successful status on the error, but it is a missing answer.
  const isCutOff =
    !!failure.response && failure.response.status < 300 && failure.response.data === undefined
  const result = toApiError(isCutOff ? { ...failure, response: undefined, request: true } : failure)
  const { config } = failure
  if (config) {
    const method = (config.method ?? 'get').toUpperCase()
    const mayHaveRun = result.status
      ? result.status >= 500 && result.retryAfter === undefined
      : result.kind !== 'setup' && failure.code !== 'ECONNREFUSED'
    Object.assign(result, {
      method,
      url: absoluteUrl(config).split('?')[0],
      outcomeUnknown: mayHaveRun && isWrite({ method }),
    })
  }
  return Promise.reject(result)
}
