import { isPlain } from '../is-plain.ts'
import { randomId } from '../random-id.ts'

/** Random, so that an id in a saved key never stands for another object after a reload. */
const ids = new WeakMap<object, string>()

/** A text that stands for this very object. */
export function identityOf(thing: object | undefined): string {
  if (!thing) return ''
  let id = ids.get(thing)
  if (!id) ids.set(thing, (id = `#${randomId()}`))
  return id
}

const deepest = 16

/**
 * A text that is equal for equal values. Plain data is compared by value. Functions, instances and
 * whatever lies very deep, as in a cycle, are compared by identity.
 */
export function fingerprint(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === 'string') return `${value.length}"${value}`
  if (typeof value === 'bigint') return `${value}n`
  // Not every engine can hold a symbol weakly, so none is taken to equal another.
  if (typeof value === 'symbol') return randomId()
  if (Object(value) !== value) return String(value)

  const object = value as object
  const isList = Array.isArray(object)
  const isData =
    (isList || isPlain(object)) && parents.length < deepest && !parents.includes(object)
  if (!isData) return identityOf(object)
  const path = [...parents, object]
  const members = isList ? (object as unknown[]) : Object.entries(object)
  return `${isList ? '[' : '{'}${members.map((member) => fingerprint(member, path)).join()}]`
}
