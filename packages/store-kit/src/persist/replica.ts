import type { State } from '../store/state.ts'
import { copy, type Fields } from '../values/copy.ts'
import { fingerprint } from '../values/fingerprint.ts'
import { failureReporter } from './error.ts'
import { decode, encode } from './format.ts'
import type { PersistOptions, PersistStorage } from './options.ts'
import { wait, type Steps } from './steps.ts'
import { keptKey, register, removeCopy } from './storage.ts'

interface Replica {
  /** Takes in what the storage holds, except for fields with unsaved changes. */
  pull: () => Steps<boolean>
  /** Saves unsaved changes. `isLeaving`: the page may not live to see a slow read end. */
  push: (isLeaving?: boolean) => Steps
  isUnsaved: () => boolean
  /** Takes the present state as saved, drops work in flight, and gives the steps that remove the copy. */
  forget: () => Steps
}

/** Keeps a store's chosen fields and one key of a storage in step. Its steps must not overlap. */
export function createReplica(
  id: string,
  state: State,
  storage: PersistStorage,
  options: PersistOptions,
  onWritten: () => void,
): Replica {
  const { key = id, version = 1, pick = state.keys, sync } = options
  const fail = failureReporter(id, options)
  const print = (field: string): string => fingerprint(state.get(field))
  const printAll = (): Map<string, string> => new Map(pick.map((field) => [field, print(field)]))

  /** Each field as it was when last read from or written to the storage. */
  let saved = printAll()
  /** The stored text as last seen: `null` for none, `undefined` until a read has worked. */
  let seen: string | null | undefined
  /** What the text in `seen` needs before, or instead of, the next write. */
  let duty: 'keep-a-copy' | 'leave-alone' | undefined
  let needsUpgrade = false
  let isSlow = false
  let epoch = 0

  const isChanged = (field: string): boolean => print(field) !== saved.get(field)
  const isUnsaved = (): boolean => pick.filter(isChanged).length > 0 || needsUpgrade

  function take(fields: Fields, isWanted: (field: string) => boolean): void {
    for (const field of pick) {
      if (!Object.hasOwn(fields, field) || !isWanted(field)) continue
      if (fingerprint(fields[field]) !== print(field)) state.set(field, fields[field])
      saved.set(field, print(field))
    }
  }

  function* pull(): Steps<boolean> {
    const started = epoch
    let text: string | null
    try {
      const answer = storage.getItem(key)
      isSlow = typeof answer === 'object' && answer !== null
      text = (yield* wait(answer)) ?? null
    } catch (cause) {
      fail('read-failed', cause)
      return false
    }
    const reading =
      text === null || text === seen ? undefined : yield* decode(text, state.defaults, options)
    if (started !== epoch) return false
    if (text === seen) return true

    const isFirst = seen === undefined
    seen = text
    duty = undefined
    needsUpgrade = false
    if (!reading) {
      // Another tab signed out, so unsaved changes go too.
      if (sync && !isFirst) take(copy(state.defaults), () => true)
    } else if (reading.kind === 'expired') {
      yield* removeCopy(storage, key)
      seen = null
    } else if (reading.kind === 'refused') {
      duty = reading.code === 'newer-version' ? 'leave-alone' : 'keep-a-copy'
      fail(reading.code, reading.cause)
    } else if (isFirst || sync) {
      // A change made before the restore wins, but must not destroy what it never saw.
      if (isFirst && pick.some((field) => field in reading.fields && isChanged(field)))
        duty = 'keep-a-copy'
      try {
        take(reading.fields, (field) => !isChanged(field))
        needsUpgrade = reading.isOld
      } catch (cause) {
        duty = 'keep-a-copy'
        fail('invalid', cause)
      }
    }
    return true
  }

  function* push(isLeaving = false): Steps {
    const started = epoch
    if (!isUnsaved()) return
    // Another tab, perhaps of a newer release, may have written since the last look.
    const skipsRead = isLeaving && isSlow && seen !== undefined
    if (!skipsRead && !(yield* pull())) return
    if (duty === 'keep-a-copy') yield* wait(storage.setItem(keptKey(key), seen!))
    if (duty === 'leave-alone' || started !== epoch || !isUnsaved()) return

    const prints = printAll()
    let text: string
    try {
      text = encode(id, version, Object.fromEntries(pick.map((field) => [field, state.get(field)])))
    } catch (cause) {
      // The cause itself holds the whole state.
      return fail('unserializable', { path: (cause as { path?: string }).path })
    }
    yield* wait(storage.setItem(key, text))
    if (started !== epoch) return
    saved = prints
    seen = text
    duty = undefined
    needsUpgrade = false
    onWritten()
    yield* register(storage, key)
  }

  function* remove(): Steps {
    yield* removeCopy(storage, key)
    seen = null
    duty = undefined
  }

  function forget(): Steps {
    epoch++
    saved = printAll()
    needsUpgrade = false
    return remove()
  }

  return { pull, push, isUnsaved, forget }
}
