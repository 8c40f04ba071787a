import type { ApiRequest } from '@seawall/api-client'
import { redact } from '@seawall/resilience'

const masked = '[redacted]'

/** The headers whose values are shown. Any other may be a credential. */
const plainHeaders = [
  'accept',
  'accept-language',
  'cache-control',
  'content-type',
  'idempotency-key',
  'if-match',
  'if-modified-since',
  'if-none-match',
  'last-event-id',
  'range',
  'traceparent',
  'x-correlation-id',
  'x-request-timeout',
]

/** In a query these are credentials too, though a body may use the names for other things. */
const secretParameters = ['key', 'code']

/** For a POSIX shell, in which nothing between single quotes is special. */
const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`

function maskValue(name: string, value: string): string {
  return Object.values(redact({ [name]: value }) as Record<string, string>)[0]!
}

function maskPairs(pairs: URLSearchParams): string {
  const mask = ([name, value]: [string, string]): string[] => [
    name,
    secretParameters.includes(name.toLowerCase()) ? masked : maskValue(name, value),
  ]
  const text = `${new URLSearchParams([...pairs].map(mask))}`
  return text.replaceAll(encodeURIComponent(masked), masked)
}

function maskUrl({ url, path = {} }: ApiRequest): string {
  const { origin, pathname, searchParams } = new URL(url)
  const secrets = Object.entries(path)
    .filter(([name, value]) => maskValue(name, `${value}`) !== `${value}`)
    .map(([, value]) => encodeURIComponent(`${value}`))
  const segments = pathname.split('/').map((one) => (secrets.includes(one) ? masked : redact(one)))
  const query = maskPairs(searchParams)
  return origin + segments.join('/') + (query && `?${query}`)
}

function maskHeader(name: string, value: string): string {
  if (plainHeaders.includes(name)) return value
  const scheme = name === 'authorization' ? /^(Bearer|Basic) /i.exec(value)?.[0] : undefined
  return `${scheme ?? ''}${masked}`
}

function parseIfJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function formArguments(form: FormData): string[] {
  // The file's name is left out, because curl would give the characters in it a meaning.
  return [...form].map(([name, value]) =>
    typeof value === 'string'
      ? `--form-string ${quote(`${name}=${maskValue(name, value)}`)}`
      : `--form ${quote(`${name.replace(/[=;"]/g, '_')}=@file`)}`,
  )
}

function bodyArguments({ body, headers }: ApiRequest): string[] {
  if (body == null) return []
  if (body instanceof FormData) return formArguments(body)
  const isForm = headers['content-type']?.startsWith('application/x-www-form-urlencoded')
  if (body instanceof URLSearchParams || isForm) {
    return [`--data-raw ${quote(maskPairs(new URLSearchParams(body as string)))}`]
  }
  const isBinary =
    body instanceof Blob ||
    body instanceof ArrayBuffer ||
    ArrayBuffer.isView(body) ||
    body instanceof ReadableStream
  if (isBinary) return ['--data-binary @file']

  const safe = redact(typeof body === 'string' ? parseIfJson(body) : body)
  const data = `--data-raw ${quote(typeof safe === 'string' ? safe : JSON.stringify(safe))}`
  const needsType = typeof body !== 'string' && !headers['content-type']
  return needsType ? [`--header ${quote('content-type: application/json')}`, data] : [data]
}

/** The request as a command, with credentials and personal data masked. Nothing else of it is kept. */
export function toCurl(request: ApiRequest): string {
  const { method, body } = request
  const headers = Object.entries(request.headers)
    // curl makes its own boundary.
    .filter(([name]) => name !== 'content-type' || !(body instanceof FormData))
    .map(([name, value]) => `--header ${quote(`${name}: ${maskHeader(name, value)}`)}`)
  const verb = method === 'HEAD' ? '--head' : `--request ${quote(method)}`
  const first = `curl --globoff ${verb} ${quote(maskUrl(request))}`
  return [first, ...headers, ...bodyArguments(request)].join(' \\\n  ')
}
