import { isBlob, isPlainObject, isStream, tagOf } from '../shape.ts'

function hasGetters(value: object): boolean {
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value))
  return Object.values(members).some((member) => 'get' in member)
}

/**
 * Whether an object keeps its content out of its own members, as a File, a Map, an Error or a class
 * with only private fields does. Written member by member, it would arrive empty or garbled.
 */
export function isOpaque(value: object): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return false
  if (isBlob(value) || isStream(value) || value instanceof Error) return true
  const isEmpty = Object.keys(value).length === 0
  const isBuiltIn = tagOf(value) !== 'Object'
  return isBuiltIn ? isEmpty || Symbol.iterator in value : isEmpty && hasGetters(value)
}

export function hasToJson(value: unknown): value is { toJSON: () => unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function'
}
