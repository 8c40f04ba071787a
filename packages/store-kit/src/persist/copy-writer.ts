import { randomId } from '../values/random-id.ts'
import { encode, type Envelope } from './format.ts'
import { writeCopy } from './kept-copy.ts'
import type { PersistStorage } from './options.ts'
import { baseKey, headIdIn } from './split-copy.ts'
import { wait, type Steps } from './steps.ts'
import { register } from './storage.ts'
import type { StoredFields } from './stored-fields.ts'

type Prints = ReadonlyMap<string, string>

/** What the storage holds, as far as a write needs to know. */
export interface Before {
  text: string | null | undefined
  /** What must be set aside first. */
  precious: string | undefined
  /** The fingerprints of the fields that the base is known to hold. */
  inBase: Prints | undefined
  /** The page may not live to see a second write end. */
  hurries: boolean
}

/** What to write under the store's key, and for a new base, what to write before that. */
export interface Texts {
  text: string
  base?: string
  inBase?: Prints
}

export interface Written {
  text: string
  inBase: Prints | undefined
  hasLostCopy: boolean
}

/** Encodes as little of the state, whose fingerprints are `prints`, as it can. Throws for a value that cannot be stored. */
export function encodeChanges(
  fields: StoredFields,
  prints: Prints,
  envelope: Envelope,
  before: Before,
): Texts {
  const record = (keys: string[], link?: Partial<Envelope>): string =>
    encode({ ...envelope, ...link }, fields.snapshot(keys), fields.defaults)
  const head = (keys: string[]): string => record(keys, { head: randomId() })

  const { inBase, precious, hurries } = before
  const changed = fields.keys.filter((key) => prints.get(key) !== inBase?.get(key))
  // In a hurry the storage was not read, so the base may be gone.
  if (inBase && !hurries && fields.canStandAlone(changed)) return { text: head(changed), inBase }

  const replaces = headIdIn(before.text)
  const startsBase = fields.hasLargeAndSmall() && precious === undefined && !hurries
  if (replaces === undefined && !startsBase) return { text: record(fields.keys) }
  return { text: head([]), base: record(fields.keys, { replaces }), inBase: new Map(prints) }
}

export function* writeTexts(
  storage: PersistStorage,
  key: string,
  { text, base, inBase }: Texts,
  before: Before,
): Steps<Written> {
  const { precious } = before
  if (base === undefined)
    return { text, inBase, hasLostCopy: yield* writeCopy(storage, key, { text, precious }) }

  let hasLostCopy = false
  if (headIdIn(before.text) !== undefined)
    hasLostCopy = yield* writeCopy(storage, key, { text: base, precious, at: baseKey(key) })
  else if (!(yield* tryFirstBase(storage, key, base)))
    return yield* writeTexts(storage, key, { text: base }, before)
  yield* wait(storage.setItem(key, text))
  yield* register(storage, baseKey(key))
  return { text, inBase, hasLostCopy }
}

/** It needs room beside the copy that it replaces. Without that room, the copy stays one record. */
function* tryFirstBase(storage: PersistStorage, key: string, base: string): Steps<boolean> {
  try {
    yield* wait(storage.setItem(baseKey(key), base))
    return true
  } catch {
    return false
  }
}
