import { stringify, unflatten } from 'devalue'
import { copy, isPlain, type Fields } from '../values/copy.ts'
import { checkBounds } from './bounds.ts'
import { addNewDefaults, removedDefaults } from './defaults.ts'
import type { PersistErrorCode } from './error.ts'
import type { PersistOptions } from './options.ts'
import { recordsInForce } from './split-copy.ts'
import { wait, type Steps } from './steps.ts'

export type Reading =
  | {
      kind: 'state'
      fields: Fields
      isOld: boolean
      owner?: string
      timeOf: (field: string) => number
      /** For a copy in two records, the fields that came from its head. */
      fromHead?: string[]
    }
  | { kind: 'expired' }
  /** It belongs to another user. */
  | { kind: 'foreign' }
  | { kind: 'refused'; code: PersistErrorCode; cause?: unknown }

export interface Envelope {
  store: string
  version: number
  owner: string | undefined
  changedAt: Record<string, number> | undefined
  /** A head's id. */
  head?: string
  /** In a base, the id of the head before it. */
  replaces?: string
}

export interface StoredTexts {
  text: string
  /** Where `text` is a head, its base, or `null` if that is missing. */
  base?: string | null
}

/**
 * The version of the envelope, which docs/stores.md describes. An app's `version` is for its state.
 * A head and an owned copy have formats of their own, so that a release which knows neither leaves
 * them alone.
 */
function formatFor({ head, owner }: { head?: unknown; owner?: unknown }): number {
  if (typeof head === 'string') return 3
  return typeof owner === 'string' ? 2 : 1
}

export function encode(envelope: Envelope, fields: Fields, defaults: Fields): string {
  const { store, head, replaces, owner, version, changedAt } = envelope
  const removed = removedDefaults(fields, defaults)
  const start = JSON.stringify({
    seawall: formatFor(envelope),
    store,
    head,
    replaces,
    owner,
    version,
    savedAt: Date.now(),
    changedAt,
    removed: removed.length ? removed : undefined,
  })
  return `${start.slice(0, -1)},"state":${stringify(fields)}}`
}

export function* decode(
  texts: StoredTexts,
  { defaults, user }: { defaults: Fields; user: string | undefined },
  { version = 1, ttl = Infinity, migrate, schema }: PersistOptions,
): Steps<Reading> {
  // Names the step that is under way, for the moment that it throws.
  let code: PersistErrorCode = 'corrupt'
  try {
    const records = parse(texts)
    const stored = records.at(-1)!
    const isAdopted = !('seawall' in stored)
    const from = isAdopted ? 0 : stored.version
    if (Number(stored.seawall) > formatFor(stored) || Number(from) > version)
      return { kind: 'refused', code: 'newer-version' }
    if (typeof from !== 'number') return { kind: 'refused', code }
    if (!isAdopted && Date.now() - Number(stored.savedAt) >= ttl) return { kind: 'expired' }
    const owner = !isAdopted && typeof stored.owner === 'string' ? stored.owner : undefined
    if (owner !== undefined && owner !== user) return { kind: 'foreign' }
    const [first, recent] = records
    const changes = recent && stateIn(recent)
    let fields = isAdopted ? stored : { ...stateIn(first!), ...changes }
    const fromHead = texts.base === undefined ? undefined : Object.keys(changes ?? {})
    checkBounds(fields)

    code = 'migration-failed'
    if (from < version && migrate) fields = asFields(yield* wait(migrate(fields, from)))
    else if (from < version && !isAdopted) return { kind: 'refused', code }

    code = 'invalid'
    if (isAdopted) fields = revive(fields, defaults, true) as Fields
    else addNewDefaults(fields, defaults, removedIn(records, fromHead))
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
      fromHead,
    }
  } catch (cause) {
    // A parser's message quotes the text, which may be private.
    return { kind: 'refused', code, cause: code === 'corrupt' ? undefined : cause }
  }
}

function parse({ text, base }: StoredTexts): Fields[] {
  const record = asFields(JSON.parse(text))
  return base === undefined ? [record] : recordsInForce(asFields(JSON.parse(base ?? '')), record)
}

function stateIn(record: Fields): Fields {
  return asFields(unflatten(record.state as unknown[]))
}

/** The paths of the default keys that the user has deleted. A head speaks for its own fields. */
function removedIn([first, recent]: Fields[], fromHead: unknown[] = []): unknown[] {
  const pathsIn = (record?: Fields): unknown[][] =>
    Array.isArray(record?.removed) ? record.removed.filter(Array.isArray) : []
  return [...pathsIn(first).filter(([field]) => !fromHead.includes(field)), ...pathsIn(recent)]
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
