// What Node, undici and zlib say of a failure. A browser tells none of this.
import { ApiError } from './api-error.ts'
import { permanentError } from './no-answer.ts'

/** An error as Node, undici and axios make them. */
export interface Failure {
  name?: string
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
const refusals = ['UND_ERR_INVALID_ARG', 'UND_ERR_NOT_SUPPORTED', 'REQ_CONTENT_LENGTH_MISMATCH']
const compressionFaults = ['Z_DATA_ERROR', 'ERR__ERROR_FORMAT']
const headerOverflows = ['UND_ERR_HEADERS_OVERFLOW', 'HPE_HEADER_OVERFLOW']

const hasCode = ({ code }: Failure, parts: string[]): boolean =>
  parts.some((part) => `${code}`.includes(part))

export function neverConnected(failure: Failure): boolean {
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

/** A Blob from `openAsBlob` is `NotReadableError` once its file has changed or gone. */
function failedFile({ syscall, code, name }: Failure): boolean {
  return syscall === 'open' || code === 'EISDIR' || name === 'NotReadableError'
}

const failedParser = (failure: Failure): boolean =>
  failure.name === 'HTTPParserError' || hasCode(failure, ['HPE_'])

/** The error for a failure whose cause is known, and is not a lost connection. */
export function explainFailure(failure: Failure, cause: Error): ApiError | undefined {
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
  if (failedFile(failure)) {
    const reason = typeof failure.code === 'string' ? failure.code : failure.name
    return new ApiError('setup', `Invalid body: its file could not be read (${reason}).`, { cause })
  }
  if (hasCode(failure, compressionFaults)) {
    return permanentError('The answer does not fit its Content-Encoding.', cause)
  }
  if (hasCode(failure, headerOverflows)) {
    return permanentError("The answer's headers are too large for maxHeaderSize.", cause)
  }
  if (failedParser(failure))
    return new ApiError('network', 'The answer is not valid HTTP.', { cause })
}
