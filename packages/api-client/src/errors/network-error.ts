import { isObject } from '../shape.ts'
import { ApiError, isApiError } from './api-error.ts'
import { permanentError } from './no-answer.ts'

/** An error as Node, undici and axios make them. */
interface Failure {
  message?: string
  code?: string
  syscall?: string
  cause?: unknown
  errors?: unknown
}

const connectCalls = ['connect', 'getaddrinfo']
const connectCodes = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT']

/** Parts of OpenSSL's codes, of which there are dozens. */
const certificateFaults = ['CERT', 'LEAF_SIGNATURE', 'INVALID_CA', 'INVALID_PURPOSE']
const handshakeFaults = [
  'EPROTO',
  'HANDSHAKE',
  'WRONG_VERSION_NUMBER',
  'PACKET_LENGTH_TOO_LONG',
  'UNSUPPORTED_PROTOCOL',
  'TLSV1_ALERT',
]

/** undici's codes for a request that it will not send, and zlib's and Brotli's for broken data. */
const refusals = ['UND_ERR_INVALID_ARG', 'UND_ERR_NOT_SUPPORTED']
const compressionFaults = ['Z_DATA_ERROR', 'ERR__ERROR_FORMAT']

const hasCode = ({ code }: Failure, parts: string[]): boolean =>
  parts.some((part) => `${code}`.includes(part))

/** A bound, because a chain of causes may be a circle. */
function rootCause(error: unknown, depth = 5): Failure {
  const failure = Object(error) as Failure
  return depth && isObject(failure.cause) ? rootCause(failure.cause, depth - 1) : failure
}

function neverConnected(failure: Failure): boolean {
  // Node tries each address of a host, and reports them together.
  if (Array.isArray(failure.errors) && failure.errors.length) {
    return (failure.errors as Failure[]).every(neverConnected)
  }
  // fetch keeps away from the ports of other protocols.
  if (failure.message === 'bad port') return true
  return connectCalls.includes(`${failure.syscall}`) || hasCode(failure, connectCodes)
}

function failedHandshake(failure: Failure): boolean {
  return hasCode(failure, handshakeFaults) || `${failure.message}`.includes('before secure TLS')
}

/** The error for a transport's own failure. */
export function networkError(error: unknown): ApiError {
  if (isApiError(error)) return error
  const failure = rootCause(error)
  // A transport's error may hold the whole request, so only its words are kept.
  const cause = Object.assign(new Error(failure.message), { code: failure.code })

  if (hasCode(failure, certificateFaults)) {
    const message = `A TLS certificate was refused (${failure.code}).`
    return new ApiError('network', message, { cause, unsent: true, permanent: true })
  }
  if (failedHandshake(failure)) {
    return new ApiError('network', 'The TLS handshake failed.', { cause, unsent: true })
  }
  if (hasCode(failure, refusals)) {
    return new ApiError('setup', `Invalid request: ${failure.message}.`, { cause })
  }
  if (hasCode(failure, compressionFaults)) {
    return permanentError('The answer does not fit its Content-Encoding.', cause)
  }
  const unsent = neverConnected(failure) || undefined
  return new ApiError('network', 'The server did not answer. Check your connection.', {
    cause,
    unsent,
  })
}

/** The first request did arrive, whatever became of the next one. */
export function failureAfterRedirect(failure: unknown): ApiError {
  const error = networkError(failure)
  delete error.unsent
  return error
}
