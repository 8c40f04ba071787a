export type Fields = Record<string, unknown>

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/**
 * A deep copy without reactivity. Unlike `structuredClone` it accepts proxies and functions. Class
 * instances and `markRaw` objects are shared, since a copy would lose their private parts.
 */
export function copy<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || !value || '__v_skip' in value) return value
  if (seen.has(value)) return seen.get(value) as T
  if (value instanceof Date) return new Date(value) as T
  if (value instanceof Map) {
    const map = new Map()
    seen.set(value, map)
    for (const [key, item] of value) map.set(copy(key, seen), copy(item, seen))
    return map as T
  }
  if (value instanceof Set) {
    const set = new Set()
    seen.set(value, set)
    for (const item of value) set.add(copy(item, seen))
    return set as T
  }
  if (!Array.isArray(value) && !isPlain(value)) return value
  const result = Array.isArray(value) ? new Array<unknown>(value.length) : {}
  seen.set(value, result)
  for (const [key, item] of Object.entries<unknown>(value as Fields)) {
    // Assignment would treat a key named __proto__ as the prototype.
    Object.defineProperty(result, key, {
      value: copy(item, seen),
      writable: true,
      enumerable: true,
      configurable: true,
    })
  }
  return result as T
}
