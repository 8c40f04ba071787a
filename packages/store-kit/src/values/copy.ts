import { toRaw } from 'vue'

export type Fields = Record<string, unknown>

export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

/**
 * A deep copy without reactivity. Unlike `structuredClone` it accepts proxies and functions. Class
 * instances are shared, since a copy would lose their private parts, and so are `markRaw` objects
 * unless `entersRaw` is set. `copies` is filled with each original and its copy.
 */
export function copy<T>(
  root: T,
  { entersRaw = false, copies = new Map<unknown, unknown>() } = {},
): T {
  // Filled in turn and not by recursion, so that a long chain of links cannot overflow the stack.
  const unfilled: [original: object, duplicate: object][] = []

  function copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || !value || ('__v_skip' in value && !entersRaw)) return value
    if (value instanceof Date) return new Date(value)
    const raw = toRaw(value)
    if (copies.has(raw)) return copies.get(raw)
    const duplicate = emptyLike(value)
    if (!duplicate) return value
    copies.set(raw, duplicate)
    unfilled.push([value, duplicate])
    return duplicate
  }

  const result = copyOf(root)
  for (const [original, duplicate] of unfilled) fill(duplicate, original, copyOf)
  return result as T
}

/** The objects that `copy` would duplicate, without their reactivity. */
export function objectsIn(root: unknown): Set<unknown> {
  const copies = new Map<unknown, unknown>()
  copy(root, { entersRaw: true, copies })
  return new Set(copies.keys())
}

function emptyLike(value: object): object | undefined {
  if (value instanceof Map) return new Map()
  if (value instanceof Set) return new Set()
  if (Array.isArray(value)) return new Array<unknown>(value.length)
  return isPlain(value) ? {} : undefined
}

function fill(duplicate: object, original: object, copyOf: (value: unknown) => unknown): void {
  if (duplicate instanceof Map) {
    for (const [key, item] of original as Map<unknown, unknown>)
      duplicate.set(copyOf(key), copyOf(item))
  } else if (duplicate instanceof Set) {
    for (const item of original as Set<unknown>) duplicate.add(copyOf(item))
  } else {
    for (const [key, item] of Object.entries(original)) {
      // Assignment would treat a key named __proto__ as the prototype.
      Object.defineProperty(duplicate, key, {
        value: copyOf(item),
        writable: true,
        enumerable: true,
        configurable: true,
      })
    }
  }
}
