import { invalid } from '../errors/no-answer.ts'
import type { CallOptions } from '../exchange.ts'
import type { ArrayFormat } from '../options.ts'
import { isObject, isString } from '../shape.ts'
import { toFields, toPlain } from './fields.ts'

/** Encodes one value of a path, a query or a URL-encoded form. */
export function encodeValue(given: unknown, option: string): string {
  try {
    const value = toPlain(given)
    if (!isObject(value) && typeof value !== 'function') return encodeURIComponent(value as string)
  } catch {
    // A symbol or half of a surrogate pair: both are refused below.
  }
  return invalid(option, 'it cannot be written in a URL')
}

/** The `name=value` pairs of a query or of a form. */
export function encodePairs(
  data: object,
  format: ArrayFormat | undefined,
  subject: 'query' | 'body',
): string[] {
  return toFields(data, format, subject).flatMap(({ name, values }) => {
    const encode = (part: unknown): string => encodeValue(part, `${subject} value "${name}"`)
    const texts = values.map(encode)
    const label = encode(name)
    return format === 'comma' ? `${label}=${texts.join()}` : texts.map((text) => `${label}=${text}`)
  })
}

const splitPairs = (search: string): string[] => search.split('&').filter(Boolean)
const nameOf = (pair: string): string => pair.split('=')[0]!

function serialize(query: Record<string, unknown>, options: CallOptions): string[] {
  if (!options.querySerializer) return encodePairs(query, options.arrayFormat, 'query')
  let text: unknown
  try {
    text = options.querySerializer(query)
  } catch (cause) {
    invalid('querySerializer', 'it threw', cause)
  }
  if (!isString(text)) invalid('querySerializer', 'it must return a string')
  // A bare `#` would cut off the rest.
  return splitPairs(text.replace(/^\?/, '').replaceAll('#', '%23'))
}

/** Adds the call's `query` to a query string. A name in it replaces the same name there. */
export function mergeQuery(search: string, options: CallOptions): string {
  const { query } = options
  if (query == null) return search
  if (!isObject(query)) invalid('query', 'it must be an object')
  const added = serialize(query, options)
  const names = new Set(added.map(nameOf))
  const kept = splitPairs(search).filter((pair) => !names.has(nameOf(pair)))
  return [...kept, ...added].join('&')
}
