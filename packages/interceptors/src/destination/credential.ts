import type { ApiRequest } from '@seawall/api-client'
import { significantHeaders } from '../context-keys.ts'

/** Headers that differ between one user's calls. Any other may say who is asking. */
const impersonalHeaders = [
  'cache-control',
  'idempotency-key',
  'last-event-id',
  'pragma',
  'range',
  'sentry-trace',
  'traceparent',
  'tracestate',
  'x-csrf-token',
  'x-http-method-override',
  'x-request-id',
  'x-requested-with',
  'x-xsrf-token',
]
const impersonalPrefixes = ['accept', 'content-', 'if-', 'tus-', 'upload-']
const credentialParameters = ['access_token', 'api-key', 'api_key', 'apikey', 'key', 'token']

function mayIdentify(name: string): boolean {
  return (
    !impersonalHeaders.includes(name) && !impersonalPrefixes.some((start) => name.startsWith(start))
  )
}

/** Equal for calls that the server counts against the same allowance. It holds secrets. */
export function credentialOf(request: ApiRequest): string {
  const headers = significantHeaders(request).filter(([name]) => mayIdentify(name))
  const parameters = [...new URL(request.url).searchParams].filter(([name]) =>
    credentialParameters.includes(name.toLowerCase()),
  )
  return JSON.stringify([headers, parameters])
}
