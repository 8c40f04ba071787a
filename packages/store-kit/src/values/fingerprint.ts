import { toRaw } from 'vue'
import { isPlain, type Fields } from './copy.ts'
import { randomId } from './random-id.ts'

const identities = new WeakMap<object, string>()

/**
 * A text that is the same for equal values, whatever the order of their keys. It reads everything,
 * so an effect that calls it follows the value deeply. What it cannot see into, such as a file or a
 * function, equals only itself.
 */
export function fingerprint(value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return identity(value)
  if (typeof value !== 'object' || !value) return typeof value + String(value)
  if (parents.includes(value)) return `^${parents.indexOf(value)}`

  const path = [...parents, value]
  const tag = Object.prototype.toString.call(value)
  const list = (items: unknown[]): string =>
    `${tag}(${items.map((item) => fingerprint(item, path)).join()})`
  if (value instanceof Date) return list([value.getTime()])
  if (value instanceof RegExp) return list([String(value)])
  if (value instanceof ArrayBuffer) return tag + new Uint8Array(value).join()
  if (Symbol.iterator in value) return list([...(value as Iterable<unknown>)])
  const fields = value as Fields
  if (typeof fields.toJSON === 'function') return list([(fields.toJSON as () => unknown)()])
  // An empty file input gives FormData a new, nameless file each time.
  if (value instanceof Blob) return value.size ? identity(value) : list([fields.name])
  const keys = Object.keys(value).sort()
  return keys.length || isPlain(value)
    ? list(keys.flatMap((key) => [key, fields[key]]))
    : identity(value)
}

function identity(value: object): string {
  const raw = toRaw(value)
  if (!identities.has(raw)) identities.set(raw, randomId())
  return identities.get(raw)!
}
