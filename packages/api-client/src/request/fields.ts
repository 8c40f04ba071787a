import { invalid } from '../errors/no-answer.ts'
import type { ArrayFormat } from '../options.ts'
import { isBytes, isObject, tagOf } from '../shape.ts'
import { hasToJson, isOpaque } from './opaque.ts'

/** One name of a query or a form, with its values. None of them is nested or nullish. */
export interface Field {
  name: string
  values: unknown[]
}

const keyedCollections = ['URLSearchParams', 'FormData', 'Map']
const lists = ['Array', 'Set', 'FileList']

/** Deeper data is taken for a cycle. */
const deepest = 64

/** A Date, a URL or a date library's value as its text. An invalid date has none, and stays. */
export function toPlain(value: unknown): unknown {
  return hasToJson(value) && !isBytes(value) ? (value.toJSON() ?? new Date(NaN)) : value
}

const isKeyed = (value: unknown): boolean => keyedCollections.includes(tagOf(value))
const isList = (value: unknown): value is Iterable<unknown> => lists.includes(tagOf(value))

function isNested(value: unknown): value is object {
  return isObject(value) && (isKeyed(value) || isList(value) || !isOpaque(value))
}

/** Flattens nested data into names such as `a[b]`. `subject` names it in an error. */
export function toFields(data: object, format: ArrayFormat | undefined, subject: string): Field[] {
  function flatten(members: object, parent: string | undefined, depth: number): Field[] {
    if (depth > deepest) invalid(subject, 'it has a cycle, or is nested too deeply')
    const entries = isKeyed(members)
      ? [...(members as Map<string, unknown>)]
      : Object.entries(members)
    return entries.flatMap(([key, member]: [string, unknown]) => {
      const name = parent ? `${parent}[${key}]` : key
      const value = toPlain(member)
      const items = isList(value) ? [...value].map(toPlain) : [value]
      const values = items.filter((item) => item != null)
      if (values.some(isNested)) {
        return flatten(isList(value) ? values : (value as object), name, depth + 1)
      }
      if (!values.length) return []
      return { name: isList(value) && format === 'brackets' ? `${name}[]` : name, values }
    })
  }

  if (!isNested(data)) invalid(subject, 'it must be an object with fields')
  return flatten(data, undefined, 0)
}
