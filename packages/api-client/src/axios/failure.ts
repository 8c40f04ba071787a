import axios, { type AxiosError } from 'axios'
import { ApiError, isApiError } from '../errors/api-error.ts'
import { networkError } from '../errors/network-error.ts'
import { permanentError } from '../errors/no-answer.ts'
import { redirectLoop, refusedRedirect } from '../transports/redirect.ts'

const timeoutCodes = ['ECONNABORTED', 'ETIMEDOUT']

/** With these, axios or Node refuses a config before it sends anything. */
const setupCodes = [
  'ERR_BAD_OPTION',
  'ERR_BAD_OPTION_VALUE',
  'ERR_BAD_REQUEST',
  'ERR_NOT_SUPPORT',
  'ERR_INVALID_URL',
  'ERR_INVALID_CHAR',
  'ERR_INVALID_HTTP_TOKEN',
  'ERR_INVALID_PROTOCOL',
]

const sizeLimits = ['maxContentLength', 'maxBodyLength']

/** The same codes come from a socket, with a cause, and from a browser that leaves the page. */
function isOwnTimeout({ code = '', cause, message }: AxiosError): boolean {
  return timeoutCodes.includes(code) && !cause && message !== 'Request aborted'
}

/** The error for an adapter's failure. */
export function fromAxiosFailure(failure: unknown): ApiError {
  if (isApiError(failure)) return failure
  if (axios.isCancel(failure)) return new ApiError('aborted', 'The call was cancelled.')
  const native = Object(failure) as AxiosError
  const { code = '', message = '' } = native
  // An AxiosError holds the whole request, so only its words are kept.
  const cause = Object.assign(new Error(message), { code })

  if (isOwnTimeout(native))
    return new ApiError('timeout', 'The call passed its timeout.', { cause })
  if (code === 'ERR_FR_TOO_MANY_REDIRECTS') return permanentError(redirectLoop().message, cause)
  if (code === 'ERR_FR_REDIRECTION_FAILURE') return refusedRedirect('axios refused it')
  const limit = sizeLimits.find((name) => message.includes(name))
  if (limit) {
    const unsent = (limit === 'maxBodyLength' && !native.request) || undefined
    return new ApiError('network', `The call passed axios's ${limit}.`, {
      cause,
      unsent,
      permanent: true,
    })
  }
  if (setupCodes.includes(code))
    return new ApiError('setup', `axios refused the call (${code}).`, { cause })
  return networkError(failure)
}
