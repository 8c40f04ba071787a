import type { PersistStorage } from './options.ts'
import { wait, type Steps } from './steps.ts'
import { keptKey } from './storage.ts'

interface Write {
  key: string
  text: string
  /** What the key holds now, if that must be set aside. */
  precious: string | undefined
}

/**
 * Writes a store's copy. What was set aside gives way only where today's changes could not be saved
 * otherwise, and then the result is true.
 */
export function* writeCopy(
  storage: PersistStorage,
  { key, text, precious }: Write,
): Steps<boolean> {
  try {
    if (precious !== undefined) yield* wait(storage.setItem(keptKey(key), precious))
  } catch (error) {
    // A text of twice its length needs as much more room as was just refused.
    if (text.length >= precious!.length * 2) throw error
    yield* wait(storage.setItem(key, text))
    return true
  }
  try {
    yield* wait(storage.setItem(key, text))
    return false
  } catch (error) {
    return yield* writeInPlaceOfKept(storage, key, text, error)
  }
}

function* writeInPlaceOfKept(
  storage: PersistStorage,
  key: string,
  text: string,
  refusal: unknown,
): Steps<true> {
  const isFull = (Object(refusal) as Error).name === 'QuotaExceededError'
  const kept = isFull ? yield* wait(storage.getItem(keptKey(key))) : undefined
  if (!kept) throw refusal
  yield* wait(storage.removeItem(keptKey(key)))
  try {
    yield* wait(storage.setItem(key, text))
    return true
  } catch (error) {
    yield* wait(storage.setItem(keptKey(key), kept))
    throw error
  }
}
