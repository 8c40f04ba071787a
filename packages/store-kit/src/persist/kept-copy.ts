import type { PersistStorage } from './options.ts'
import { wait, type Steps } from './steps.ts'
import { keptKey } from './storage.ts'

interface Write {
  text: string
  /** What is stored now, if that must be set aside. */
  precious: string | undefined
  /** @default the store's key */
  at?: string
}

/**
 * Writes a store's copy. What was set aside gives way only where today's changes could not be saved
 * otherwise, and then the result is true.
 */
export function* writeCopy(
  storage: PersistStorage,
  key: string,
  { text, precious, at = key }: Write,
): Steps<boolean> {
  const write = (): Steps<unknown> => wait(storage.setItem(at, text))
  try {
    if (precious !== undefined) yield* wait(storage.setItem(keptKey(key), precious))
  } catch (error) {
    // A text of twice its length needs as much more room as was just refused.
    if (text.length >= precious!.length * 2) throw error
    yield* write()
    return true
  }
  try {
    yield* write()
    return false
  } catch (error) {
    return yield* writeInPlaceOfKept(storage, key, write, error)
  }
}

function* writeInPlaceOfKept(
  storage: PersistStorage,
  key: string,
  write: () => Steps<unknown>,
  refusal: unknown,
): Steps<true> {
  const isFull = (Object(refusal) as Error).name === 'QuotaExceededError'
  const kept = isFull ? yield* wait(storage.getItem(keptKey(key))) : undefined
  if (!kept) throw refusal
  yield* wait(storage.removeItem(keptKey(key)))
  try {
    yield* write()
    return true
  } catch (error) {
    yield* wait(storage.setItem(keptKey(key), kept))
    throw error
  }
}
