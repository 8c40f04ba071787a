import {
  AxiosError,
  AxiosHeaders,
  CanceledError,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios'
import { parseJson, stringifyWithBigInts } from '../../big-integers.ts'
import type { ApiError } from '../../errors/api-error.ts'
import type { ApiResponse } from '../../exchange.ts'
import { isString } from '../../shape.ts'

/** What the adapter really answered. It rides on the response, through copies and caches. */
export const nativeKey: unique symbol = Symbol()

export type Answer = ApiResponse & { [nativeKey]?: AxiosResponse }

/** An integer beyond the safe range becomes a BigInt, so that it is written again as it was. */
export function parseIfJson(data: unknown): unknown {
  try {
    return isString(data) ? parseJson(data, 'bigint') : data
  } catch {
    return data
  }
}

/** The instance's transforms expect raw text, and get the server's own unless it was changed. */
function rawData(
  { data, status, [nativeKey]: native }: Answer,
  config: InternalAxiosRequestConfig,
): unknown {
  const raw: unknown = native?.data
  if ((config.responseType ?? 'json') !== 'json') return native && status >= 400 ? raw : data
  if (native && !isString(raw)) return data
  const text = stringifyWithBigInts(data)
  return native && text === stringifyWithBigInts(parseIfJson(raw)) ? raw : (text ?? '')
}

export function toAxiosResponse(answer: Answer, config: InternalAxiosRequestConfig): AxiosResponse {
  const native = answer[nativeKey]
  const headers = new AxiosHeaders(Object.fromEntries(answer.headers))
  const cookies = answer.headers.getSetCookie()
  if (cookies.length) headers.set('set-cookie', cookies)
  return {
    ...(native ?? { statusText: '' }),
    status: answer.status,
    headers,
    data: rawData(answer, config),
    config,
  }
}

/** The error for a status that `validateStatus` refuses. */
export function statusError(response: AxiosResponse): AxiosError {
  const { status, config } = response
  const isClientError = status >= 400 && status < 500
  const code = isClientError ? AxiosError.ERR_BAD_REQUEST : AxiosError.ERR_BAD_RESPONSE
  const message = `Request failed with status code ${status}`
  return new AxiosError(message, code, config, response.request, response)
}

/** The error that axios itself would give for this failure. */
export function toAxiosError(
  error: ApiError,
  config: InternalAxiosRequestConfig,
  response?: AxiosResponse,
): AxiosError {
  if (response) {
    if (response.status >= 400) return statusError(response)
    // An interceptor found fault with a success.
    return new AxiosError(
      error.message,
      AxiosError.ERR_BAD_REQUEST,
      config,
      response.request,
      response,
    )
  }
  if (error.kind === 'aborted') return Object.assign(new CanceledError(), { config })
  if (error.kind === 'timeout') {
    const code = config.transitional?.clarifyTimeoutError
      ? AxiosError.ETIMEDOUT
      : AxiosError.ECONNABORTED
    const message = config.timeout ? `timeout of ${config.timeout}ms exceeded` : error.message
    return new AxiosError(config.timeoutErrorMessage ?? message, code, config, {})
  }
  if (error.kind !== 'network') return new AxiosError(error.message, error.code, config)
  // A call that joined another has only the words of the adapter's error.
  const { message, code } = Object(error.cause) as Partial<AxiosError>
  return new AxiosError(message || 'Network Error', code || AxiosError.ERR_NETWORK, config, {})
}
