import { stringify, unflatten } from 'devalue'
import { copy, isPlain, type Fields } from '../values/copy.ts'
import { addNewDefaults, removedDefaults } from './defaults.ts'
import type { PersistErrorCode } from './error.ts'
import type { PersistOptions } from './options.ts'
import { wait, type Steps } from './steps.ts'

/** The version of the envelope, which the README describes. An app's `version` is for its state. */
const format = 1

export type Reading =
  | { kind: 'state'; fields: Fields; isOld: boolean }
  | { kind: 'expired' }
  | { kind: 'refused'; code: PersistErrorCode; cause?: unknown }

export function encode(id: string, version: number, fields: Fields, defaults: Fields): string {
  const removed = removedDefaults(fields, defaults)
  const head = JSON.stringify({
    seawall: format,
    store: id,
    version,
    savedAt: Date.now(),
    removed: removed.length ? removed : undefined,
  })
  return `${head.slice(0, -1)},"state":${stringify(copy(fields))}}`
}

export function* decode(
  text: string,
  defaults: Fields,
  { version = 1, ttl = Infinity, migrate, schema }: PersistOptions,
): Steps<Reading> {
  // Names the step that is under way, for the moment that it throws.
  let code: PersistErrorCode = 'corrupt'
  try {
    const stored = asFields(JSON.parse(text))
    const isAdopted = !('seawall' in stored)
    const from = isAdopted ? 0 : stored.version
    if (Number(stored.seawall) > format || Number(from) > version)
      return { kind: 'refused', code: 'newer-version' }
    if (typeof from !== 'number') return { kind: 'refused', code }
    if (!isAdopted && Date.now() - Number(stored.savedAt) >= ttl) return { kind: 'expired' }
    let fields = isAdopted ? stored : asFields(unflatten(stored.state as unknown[]))

    code = 'migration-failed'
    if (from < version && migrate) fields = asFields(yield* wait(migrate(fields, from)))
    else if (from < version && !isAdopted) return { kind: 'refused', code }

    code = 'invalid'
    if (isAdopted) fields = revive(fields, defaults, true) as Fields
    else addNewDefaults(fields, defaults, stored.removed)
    if (schema) {
      const result = yield* wait(schema['~standard'].validate(fields))
      if (result.issues)
        return {
          kind: 'refused',
          code,
          cause: result.issues.map(({ message, path }) => ({ message, path })),
        }
      fields = asFields(result.value)
    }
    return { kind: 'state', fields, isOld: isAdopted || from < version }
  } catch (cause) {
    // A parser's message quotes the text, which may be private.
    return { kind: 'refused', code, cause: code === 'corrupt' ? undefined : cause }
  }
}

function asFields(value: unknown): Fields {
  if (isPlain(value)) return value
  throw new TypeError('The state must be a plain object.')
}

/** Mends what plain JSON did to a value, as far as the default shows what it was. */
function revive(value: unknown, model: unknown, isRoot = false): unknown {
  if (model instanceof Date && typeof value === 'string') return new Date(value)
  // JSON turns these into {}, so their content was never stored.
  if ((model instanceof Map || model instanceof Set) && isPlain(value)) return copy(model)
  if (isPlain(model) && isPlain(value)) {
    const revived = Object.entries(value).map(([key, item]) => [
      key,
      revive(item, Object.hasOwn(model, key) ? model[key] : undefined),
    ])
    // The plugin can store a part of a nested object.
    return { ...(isRoot ? {} : copy(model)), ...Object.fromEntries(revived) }
  }
  const hasOtherType = Array.isArray(model) ? !Array.isArray(value) : isPlain(model)
  if (hasOtherType && value !== null)
    throw new TypeError('A stored field has another type than its default.')
  return value
}
