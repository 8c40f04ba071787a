import type { OutboxItem } from './types.ts'

/** What we read of an error, where it has it. Judged by shape, so any client's errors fit. */
interface Failure {
  name?: unknown
  message?: unknown
  code?: unknown
  kind?: unknown
  status?: unknown
  permanent?: unknown
  fieldErrors?: unknown
  response?: { status?: unknown }
}

/** The client errors that can pass: a token is renewed, a request finishes, a limit resets. */
const passingStatuses = [401, 408, 409, 423, 425, 429]
const gatewayStatuses = [502, 503, 504]
/** From axios and from Node's sockets. */
const connectionCodes = [
  'ERR_NETWORK',
  'ECONNREFUSED',
  'ECONNRESET',
  'EHOSTUNREACH',
  'ENETUNREACH',
  'ENOTFOUND',
  'EAI_AGAIN',
]
/** How the TypeError of a failed `fetch` begins in Chromium, Firefox, WebKit and Node. */
const fetchMessages = ['Failed to fetch', 'NetworkError', 'Load failed', 'fetch failed']
const longestText = 500
const mostFields = 50
const mostMessages = 5

function statusOf({ status, response }: Failure): number {
  const found = status ?? response?.status
  return typeof found === 'number' ? found : 0
}

/** Whether the receiver has turned this very item down. */
export function isRefusal(error: unknown): boolean {
  const failure = Object(error) as Failure
  const status = statusOf(failure)
  if (failure.kind === 'rate-limited') return false
  return (
    failure.kind === 'validation' ||
    (status >= 400 && status < 500 && !passingStatuses.includes(status))
  )
}

/** Whether the receiver is away, which says nothing of the item. */
export function isOutage(error: unknown): boolean {
  const failure = Object(error) as Failure
  const { name, message, kind, code, permanent } = failure
  if (statusOf(failure)) return gatewayStatuses.includes(statusOf(failure))
  if (kind === 'network') return !permanent
  if (connectionCodes.includes(code as string)) return true
  return name === 'TypeError' && fetchMessages.some((start) => String(message).startsWith(start))
}

/** What is stored of a failure. Without an answer its message may hold anything, and is left out. */
export function describe(error: unknown): OutboxItem<unknown>['lastError'] {
  const failure = Object(error) as Failure
  const { name, code, kind, message } = failure
  const status = statusOf(failure)
  const fields = Object.entries(Object(failure.fieldErrors) as object).slice(0, mostFields)
  const fieldErrors = Object.fromEntries(
    fields.map(([field, messages]) => [field.slice(0, longestText), textsOf(messages)]),
  )
  return {
    name: typeof name === 'string' ? name : 'Error',
    ...(typeof code === 'string' && { code }),
    ...(typeof kind === 'string' && { kind }),
    ...(status > 0 && { status }),
    ...(status > 0 && typeof message === 'string' && { message: withoutUrlSecrets(message) }),
    ...(fields.length > 0 && { fieldErrors }),
  }
}

function textsOf(messages: unknown): string[] {
  const texts = [messages].flat().filter((message) => typeof message === 'string')
  return texts.slice(0, mostMessages).map((text) => text.slice(0, longestText))
}

/** Some clients quote the address, with its password and query. */
function withoutUrlSecrets(message: string): string {
  return message
    .slice(0, longestText)
    .replace(/:\/\/[^\s/@]+@/g, '://')
    .replace(/\?[^\s"'=]*=[^\s"']*/g, '')
}
