import { hasPage } from '../page.ts'

/** One thing that the user wants done, however many tries it takes. */
export interface Intent {
  key: string
  /** A digest of the input, which itself may hold a card number and is never stored. */
  input: string
  /** Some try may have taken effect. */
  isUncertain: boolean
}

export type IntentStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>

/** 64-bit FNV-1a. `crypto.subtle` is asynchronous, and missing on plain HTTP. */
export function digest(text: string): string {
  let hash = 0xcbf29ce484222325n
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n)
  }
  return hash.toString(36)
}

export interface IntentMemory {
  load: () => Intent | undefined
  /** `undefined` removes it. */
  save: (intent: Intent | undefined) => void
}

/** A failing storage only costs the memory across a reload, so it never stops the action. */
export function intentMemory(name?: string, storage?: IntentStorage): IntentMemory {
  const key = `seawall:intent:${name}`
  const attempt = <T>(task: (place: IntentStorage) => T): T | undefined => {
    if (!name || (!storage && !hasPage())) return
    try {
      return task(storage ?? sessionStorage)
    } catch {
      console.warn(`The key of action "${name}" will not survive a reload: its storage failed.`)
    }
  }
  return {
    load: () =>
      attempt((place) => {
        const stored = JSON.parse(place.getItem(key) ?? 'null') as Intent | null
        return typeof stored?.key === 'string' ? stored : undefined
      }),
    save: (intent) =>
      attempt((place) =>
        intent ? place.setItem(key, JSON.stringify(intent)) : place.removeItem(key),
      ),
  }
}
