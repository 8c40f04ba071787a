import { OutboxError } from './error.ts'

type Members = Record<string, unknown>

/** A structured clone overflows the stack not far beyond this. */
const maxDepth = 1000

/** The same data without proxies, which a structured clone refuses. A Vue ref gives its value. */
function unwrap(value: unknown, copies: Map<unknown, unknown>, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  if (depth > maxDepth)
    throw new OutboxError('TOO_DEEP', `The payload is nested over ${maxDepth} levels deep`)
  const inner = (member: unknown): unknown => unwrap(member, copies, depth + 1)
  if ((value as Members).__v_isRef === true) return inner((value as Members).value)
  function begin<Copy>(copy: Copy): Copy {
    copies.set(value, copy)
    return copy
  }

  if (value instanceof Map) {
    const copy = begin(new Map<unknown, unknown>())
    for (const [key, member] of value) copy.set(inner(key), inner(member))
    return copy
  }
  if (value instanceof Set) {
    const copy = begin(new Set<unknown>())
    for (const member of value) copy.add(inner(member))
    return copy
  }
  const isList = Array.isArray(value)
  // A Date, a File and their like are never proxied, and are cloned whole.
  if (!isList && Object.prototype.toString.call(value) !== '[object Object]') return value
  // Without a prototype, so that `__proto__` is a key like any other.
  const copy = begin((isList ? new Array(value.length) : Object.create(null)) as Members)
  for (const [key, member] of Object.entries(value)) copy[key] = inner(member)
  return copy
}

/** A structured clone that also takes reactive state. */
export function copyPayload<T>(payload: T): T {
  return structuredClone(unwrap(payload, new Map(), 1)) as T
}
