import { unflatten } from 'devalue'
import { copy, isPlain, type Fields } from '../values/copy.ts'
import { checkBounds } from './bounds.ts'
import { addNewDefaults } from './defaults.ts'
import type { PersistErrorCode } from './error.ts'
import type { PersistOptions } from './options.ts'
import type { EncodedState } from './state-encoder.ts'
import { wait, type Steps } from './steps.ts'

export type Reading =
  | {
      kind: 'state'
      fields: Fields
      isOld: boolean
      owner?: string
      timeOf: (field: string) => number
    }
  | { kind: 'expired' }
  /** It belongs to another user. */
  | { kind: 'foreign' }
  | { kind: 'refused'; code: PersistErrorCode; cause?: unknown }

interface Envelope {
  store: string
  version: number
  owner: string | undefined
  changedAt: Record<string, number> | undefined
}

/**
 * The version of the envelope, which docs/stores.md describes. An app's `version` is for its state.
 * An owned copy has a format of its own, so that a release which knows no owners leaves it alone.
 */
const formatFor = (owner: unknown): number => (typeof owner === 'string' ? 2 : 1)

export function encode(
  { store, version, owner, changedAt }: Envelope,
  { text, removed }: EncodedState,
): string {
  const head = JSON.stringify({
    seawall: formatFor(owner),
    store,
    owner,
    version,
    savedAt: Date.now(),
    changedAt,
    removed: removed.length ? removed : undefined,
  })
  return `${head.slice(0, -1)},"state":${text}}`
}

export function* decode(
  text: string,
  { defaults, user }: { defaults: Fields; user: string | undefined },
  { version = 1, ttl = Infinity, migrate, schema }: PersistOptions,
): Steps<Reading> {
  // Names the step that is under way, for the moment that it throws.
  let code: PersistErrorCode = 'corrupt'
  try {
    const stored = asFields(JSON.parse(text))
    const isAdopted = !('seawall' in stored)
    const from = isAdopted ? 0 : stored.version
    if (Number(stored.seawall) > formatFor(stored.owner) || Number(from) > version)
      return { kind: 'refused', code: 'newer-version' }
    if (typeof from !== 'number') return { kind: 'refused', code }
    if (!isAdopted && Date.now() - Number(stored.savedAt) >= ttl) return { kind: 'expired' }
    const owner = !isAdopted && typeof stored.owner === 'string' ? stored.owner : undefined
    if (owner !== undefined && owner !== user) return { kind: 'foreign' }
    let fields = isAdopted ? stored : asFields(unflatten(stored.state as unknown[]))
    checkBounds(fields)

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
    return {
      kind: 'state',
      fields,
      isOld: isAdopted || from < version,
      owner,
      timeOf: timesIn(stored),
    }
  } catch (cause) {
    // A parser's message quotes the text, which may be private.
    return { kind: 'refused', code, cause: code === 'corrupt' ? undefined : cause }
  }
}

/** A writer that keeps no times has the last word on every field. */
function timesIn({ changedAt, savedAt }: Fields): (field: string) => number {
  return (field) => {
    const time = isPlain(changedAt) ? changedAt[field] : (savedAt ?? Date.now())
    return Number.isSafeInteger(time) ? (time as number) : 0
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
