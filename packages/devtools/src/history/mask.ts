import { redact } from '@seawall/resilience'

const masked = '[redacted]'
/** OAuth's `code_verifier` and `client_assertion`, beside the names that `redact` knows. */
const keys = ['verifier', 'assertion']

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

/** In a query or a form these are credentials too, though JSON may use the names for other things. */
const secretFields = ['key', 'code']

const maskText = (text: string): string => redact(text, { keys }) as string

/** A name such as `card[number]` is a path, and what lies below a secret is secret. */
function isSecret(name: string): boolean {
  const hidesValue = (step: string): boolean =>
    Object.values(redact({ [step]: 0 }, { keys }) as object)[0] !== 0
  return name.split(/[[\].:]/).some(hidesValue)
}

export function maskField(name: string, value: string): [name: string, value: string] {
  const isHidden = secretFields.includes(name.toLowerCase()) || isSecret(name)
  return [maskText(name), isHidden ? masked : maskText(value)]
}

export function maskPairs(encoded: string): string {
  const pairs = [...new URLSearchParams(encoded)].map(([name, value]) => maskField(name, value))
  return `${new URLSearchParams(pairs)}`.replaceAll(encodeURIComponent(masked), masked)
}

/** `parameters` are those of the call's path, which may fill a segment or a part of one. */
export function maskUrl(url: string, parameters: object = {}): string {
  const { origin, pathname, search } = new URL(url)
  let path = pathname
  for (const [name, value] of Object.entries(parameters)) {
    if (isSecret(name)) path = path.replaceAll(encodeURIComponent(`${value}`), masked)
  }
  return origin + path.split('/').map(maskText).join('/') + (search && `?${maskPairs(search)}`)
}

export function maskHeader(name: string, value: string): string {
  if (plainHeaders.includes(name)) return value
  const scheme = name === 'authorization' ? /^(Bearer|Basic) /i.exec(value)?.[0] : undefined
  return `${scheme ?? ''}${masked}`
}

/** A number would round the digits of a large id. */
function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const isRounded = Number.isInteger(value) && !Number.isSafeInteger(value)
  return isRounded ? (context?.source ?? value) : value
}

function maskJson(text: string): string {
  const data: unknown = JSON.parse(text, keepDigits)
  const safe = JSON.stringify(redact(data, { keys }))
  return safe === JSON.stringify(data) ? text : safe
}

/** A start tag, its name, and the text that follows it. */
const xmlField = /(<([\w:.-]+)(?:\s[^<>]*)?>)[^<]+/g

/** JSON, XML or any other text. */
export function maskBody(text: string): string {
  try {
    return maskJson(text)
  } catch {
    const maskXml = (whole: string, tag: string, name: string): string =>
      isSecret(name) ? tag + masked : whole
    return maskText(text.replace(xmlField, maskXml))
  }
}
