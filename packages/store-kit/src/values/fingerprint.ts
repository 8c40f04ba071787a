import { isReactive, isRef, toRaw } from 'vue'
import { isPlain, type Fields } from './copy.ts'
import { randomId } from './random-id.ts'

const identities = new WeakMap<object, string>()

/** Spelling a value out as a tree stops beyond these. */
const mostRepeats = 2000
const mostDepth = 200

/** A finished text, or a tag and the values inside. */
type Description = string | { tag: string; parts: unknown[] }
type Describe = (value: unknown) => Description

/**
 * A text that is the same for equal values, whatever the order of their keys. It reads everything,
 * so an effect that calls it follows the value deeply. What it cannot see into, such as a file or a
 * function, equals only itself. Saved intents hold a digest of it, so its spelling must not change.
 */
export function fingerprint(value: unknown): string {
  return asTree(value, describeData) ?? asGraph(value, describeData)
}

/** The same for what a deep watcher sees: it opens refs, and stops at what is marked raw. */
export function stateFingerprint(value: unknown): string {
  return asTree(value, describeState) ?? asGraph(value, describeState)
}

/**
 * Spells an object out wherever it occurs, so sharing makes no difference. That takes exponential
 * time for objects that link to each other, and then it gives up.
 */
function asTree(root: unknown, describe: Describe): string | undefined {
  const seen = new Set<unknown>()
  const parents: unknown[] = []
  let repeats = 0
  let isTooLarge = false

  function spell(value: unknown): string {
    if (isTooLarge) return ''
    if (parents.includes(value)) return `^${parents.indexOf(value)}`
    const description = describe(value)
    if (typeof description === 'string') return description
    if (seen.has(value)) repeats += description.parts.length
    seen.add(value)
    parents.push(value)
    isTooLarge = repeats > mostRepeats || parents.length > mostDepth
    const text = `${description.tag}(${description.parts.map(spell).join()})`
    parents.pop()
    return text
  }

  const text = spell(root)
  return isTooLarge ? undefined : text
}

/** Spells each object out once, and refers to it by number. */
function asGraph(root: unknown, describe: Describe): string {
  const numbers = new Map([[toRaw(root), 0]])
  const queue = [root]

  function refer(value: unknown): string {
    if (typeof value !== 'object' || !value) return describe(value) as string
    const raw = toRaw(value)
    if (!numbers.has(raw)) {
      numbers.set(raw, queue.length)
      queue.push(value)
    }
    return `#${numbers.get(raw)}`
  }

  const lines: string[] = []
  for (const value of queue) {
    const description = describe(value)
    if (typeof description === 'string') lines.push(description)
    else lines.push(`${description.tag}(${description.parts.map(refer).join()})`)
  }
  return lines.join('\n')
}

function describeState(value: unknown): Description {
  if (typeof value !== 'object' || !value || value instanceof Date) return describeData(value)
  if ((value as Fields).__v_skip) return identity(value)
  if (isRef(value)) return { tag: 'ref', parts: [value.value] }
  if (Array.isArray(value) || value instanceof Map || value instanceof Set)
    return describeData(value)
  return isPlain(value) || isReactive(value) ? byKeys('object', value) : identity(value)
}

function describeData(value: unknown): Description {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return identity(value)
  if (typeof value !== 'object' || !value) return typeof value + String(value)

  const tag = Object.prototype.toString.call(value)
  if (value instanceof Date) return { tag, parts: [value.getTime()] }
  if (value instanceof RegExp) return { tag, parts: [String(value)] }
  if (value instanceof ArrayBuffer) return tag + new Uint8Array(value).join()
  if (Symbol.iterator in value) return { tag, parts: [...(value as Iterable<unknown>)] }
  const fields = value as Fields
  if (typeof fields.toJSON === 'function')
    return { tag, parts: [(fields.toJSON as () => unknown)()] }
  // An empty file input gives FormData a new, nameless file each time.
  if (value instanceof Blob) return value.size ? identity(value) : { tag, parts: [fields.name] }
  return isPlain(value) || Object.keys(value).length ? byKeys(tag, value) : identity(value)
}

function byKeys(tag: string, fields: object): Description {
  const keys = Object.keys(fields).sort()
  return { tag, parts: keys.flatMap((key) => [key, (fields as Fields)[key]]) }
}

function identity(value: object): string {
  const raw = toRaw(value)
  if (!identities.has(raw)) identities.set(raw, randomId())
  return identities.get(raw)!
}
