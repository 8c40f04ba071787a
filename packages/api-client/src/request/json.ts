import { stringifyWithBigInts } from '../big-integers.ts'
import { isApiError } from '../errors/api-error.ts'
import { invalid } from '../errors/no-answer.ts'
import { isBlob, isObject, tagOf } from '../shape.ts'
import { hasToJson, isOpaque } from './opaque.ts'

/** What JSON would lose of this value, leaving its members aside. */
function lossOf(value: unknown, allowsBigInt: boolean): string | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return `${value}`
  if (value instanceof Date && isNaN(value.getTime())) return 'an invalid Date'
  if (hasToJson(value)) return
  if (typeof value === 'bigint' && !allowsBigInt) return 'a BigInt, unless `bigIntegers` is set'
  if (!isObject(value) || !isOpaque(value)) return
  return isBlob(value) ? 'a file. Declare multipart/form-data' : `this ${tagOf(value)}`
}

function refuseLosses(body: unknown, allowsBigInt: boolean): void {
  const path: string[] = []
  const parents: unknown[] = []

  function visit(value: unknown): void {
    const loss =
      isObject(value) && parents.includes(value) ? 'a cycle' : lossOf(value, allowsBigInt)
    if (loss) {
      invalid(path.length ? `body field "${path.join('.')}"` : 'body', `JSON cannot hold ${loss}`)
    }
    if (!isObject(value) || hasToJson(value)) return
    parents.push(value)
    for (const key of Object.keys(value)) {
      path.push(key)
      visit(value[key])
      path.pop()
    }
    parents.pop()
  }
  visit(body)
}

/** Refuses what `JSON.stringify` would empty, or turn into `null`, without a word. */
export function encodeJson(body: unknown, allowsBigInt: boolean): string {
  try {
    refuseLosses(body, allowsBigInt)
    const json = allowsBigInt ? stringifyWithBigInts(body) : JSON.stringify(body)
    if (json) return json
  } catch (error) {
    // Any other reason may quote the body, so it is not passed on.
    if (isApiError(error)) throw error
  }
  return invalid('body', 'it cannot be written as JSON')
}
