import { invalid } from '../errors/no-answer.ts'
import type { ArrayFormat } from '../options.ts'
import { isObject } from '../shape.ts'

/** Encodes one value of a path or a query. */
export function encodeValue(value: unknown, option: string): string {
  try {
    if (value instanceof Date) value = value.toISOString()
    if (!isObject(value) && typeof value !== 'function') return encodeURIComponent(value as string)
  } catch {
    // An invalid Date, a symbol or half of a surrogate pair: all are refused below.
  }
  return invalid(option, 'it cannot be written in a URL')
}

const isNested = (value: unknown): value is object => isObject(value) && !(value instanceof Date)

/** The `name=value` pairs of a query or of a form. */
export function encodePairs(
  values: object,
  format: ArrayFormat = 'repeat',
  parent?: string,
): string[] {
  const entries =
    values instanceof URLSearchParams || values instanceof Map
      ? [...values]
      : Object.entries(values)
  return entries.flatMap(([key, value]: [string, unknown]) => {
    const name = parent ? `${parent}[${key}]` : key
    const encode = (part: unknown): string => encodeValue(part, `query value "${name}"`)
    const isList = Array.isArray(value) || value instanceof Set
    const items = (isList ? [...(value as unknown[])] : [value]).filter((item) => item != null)

    if (items.some(isNested)) return encodePairs(isList ? items : (value as object), format, name)
    const texts = items.map(encode)
    const label = encode(isList && format === 'brackets' ? `${name}[]` : name)
    return (format === 'comma' && texts.length ? [texts.join()] : texts).map(
      (text) => `${label}=${text}`,
    )
  })
}
