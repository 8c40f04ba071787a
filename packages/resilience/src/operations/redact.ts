import { hideNamedValues } from './named-values.ts'

export interface RedactOptions {
  /** More names whose values are hidden. Case, `-` and `_` are ignored, and a part of a name counts. */
  keys?: readonly string[]
  /** More text to hide, wherever it appears. */
  patterns?: readonly RegExp[]
}

const hidden = '[redacted]'
const maxDepth = 8
const maxEntries = 100
const maxText = 4000
/** Objects that refer to each other are spelt out along every path, so the whole has a limit too. */
const maxValues = 10_000
const maxTotalText = 1_000_000

/** A name is secret when it has one of these in it. */
const credentialParts = [
  'passw',
  'passphrase',
  'secret',
  'token',
  'authoriz',
  'cookie',
  'credential',
  'apikey',
  'privatekey',
  'accesskey',
  'sessionid',
  'signature',
  'csrf',
  'xsrf',
]
const personalParts = [
  'email',
  'phone',
  'address',
  'cardnumber',
  'firstname',
  'lastname',
  'fullname',
  'username',
  'birth',
]
/** These are too short to count inside another name. */
const secretNames = [
  'pwd',
  'pass',
  'pin',
  'otp',
  'auth',
  'jwt',
  'session',
  'sig',
  'card',
  'cvv',
  'cvc',
  'iban',
  'ssn',
  'ip',
]

const normalise = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '')

/** An iterable may have no end, and an array a length far beyond its content. */
function firstOf<Item>(items: Iterable<Item>): Item[] {
  const first: Item[] = []
  for (const item of items) if (first.push(item) >= maxEntries) break
  return first
}

function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, '')].reverse().map(Number)
  const values = digits.map((digit, index) => (index % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit))
  return values.reduce((sum, value) => sum + value) % 10 === 0
}

/** Returns a copy that is safe to log and to pass to `JSON.stringify`. */
export function redact(value: unknown, { keys = [], patterns = [] }: RedactOptions = {}): unknown {
  const secretParts = [...credentialParts, ...personalParts, ...keys.map(normalise)]
  const ancestors: unknown[] = []
  const left = { values: maxValues, text: maxTotalText }

  function isSecret(key: string): boolean {
    const name = normalise(key)
    return secretNames.includes(name) || secretParts.some((part) => name.includes(part))
  }

  function cleanText(whole: string): string {
    // Cut with room to spare, so that a secret across the final cut is still recognised.
    let text = whole
      .slice(0, maxText * 2)
      .replace(/\b(Bearer|Basic) +[\w.~+/=-]{6,}/gi, `$1 ${hidden}`)
      .replace(/\beyJ[\w-]+\.[\w-]+\.[\w-]*/g, hidden)
      .replace(/\/\/[^\s/@]+@/g, `//${hidden}@`)
      .replace(/[\p{L}\d._+-]{1,64}(@|%40)[\p{L}\d-]+(\.[\p{L}\d-]+)*\.\p{L}{2,}/gu, hidden)
      .replace(/(?<![\w-])[2-6](?:[ -]?\d){13,18}(?![\w-])/g, (digits) =>
        passesLuhn(digits) ? hidden : digits,
      )
    text = hideNamedValues(text, isSecret, hidden)
    for (const { source, flags } of patterns) {
      text = text.replace(new RegExp(source, `${flags.replace(/[gy]/g, '')}g`), hidden)
    }
    left.text -= text.length
    return whole.length > maxText ? `${text.slice(0, maxText)}…` : text
  }

  function entriesOf(source: object): [unknown, unknown][] {
    if (source instanceof Error) {
      const { name, message, stack, cause } = source
      return Object.entries({ ...source, name, message, stack, cause })
    }
    // Map, Headers, URLSearchParams and FormData.
    return Symbol.iterator in source
      ? firstOf(source as Iterable<[unknown, unknown]>)
      : Object.entries(source)
  }

  function cleanObject(source: object): unknown {
    if (source instanceof Date) return source.toJSON()
    if (source instanceof URL) return cleanText(source.href)
    if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer)
      return `[${source.byteLength} bytes]`
    if (Array.isArray(source) || source instanceof Set) {
      const items = firstOf(source as Iterable<unknown>)
      const isSecretPair = items.length === 2 && typeof items[0] === 'string' && isSecret(items[0])
      return isSecretPair ? [clean(items[0]), hidden] : items.map(clean)
    }
    const entries = entriesOf(source)
      .filter(([, item]) => item !== undefined)
      .slice(0, maxEntries)
    return Object.fromEntries(
      entries.map(([key, item]) => [
        cleanText(String(key)),
        isSecret(String(key)) ? hidden : clean(item),
      ]),
    )
  }

  function clean(item: unknown): unknown {
    // A record's own fields are always kept, however much the ones before them held.
    const isOverLimit = --left.values < 0 || left.text < 0
    if (isOverLimit && ancestors.length > 1) return '[too large]'
    if (typeof item === 'string') return cleanText(item)
    if (typeof item === 'bigint' || typeof item === 'symbol') return item.toString()
    if (typeof item === 'function') return '[function]'
    if (typeof item !== 'object' || item === null) return item
    if (ancestors.includes(item)) return '[circular]'
    if (ancestors.length >= maxDepth) return '[too deep]'
    ancestors.push(item)
    try {
      return cleanObject(item)
    } catch {
      return '[unreadable]'
    } finally {
      ancestors.pop()
    }
  }

  return clean(value)
}
