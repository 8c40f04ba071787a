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

const keyPrefix = 'seawall:intent:'

/**
 * Removes a user's saved keys from web storage, for when their data is deleted. A sign-out must
 * leave them, or signing in again could repeat a write.
 */
export function forgetIntents(user: string | number): void {
  if (!hasPage()) return
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    try {
      for (const key of Object.keys(window[name]))
        if (key.startsWith(keyPrefix) && key.endsWith(`:user:${user}`)) window[name].removeItem(key)
    } catch {
      // A blocked storage holds nothing of ours.
    }
  }
}

/** Where an action's open intent outlasts the page. Each user has a record of their own. */
export class SavedIntent {
  private readonly name: string | undefined
  private readonly storage: IntentStorage | undefined
  private readonly currentUser: () => string | undefined

  constructor(
    name: string | undefined,
    storage: IntentStorage | undefined,
    currentUser: () => string | undefined,
  ) {
    this.name = name
    this.storage = storage
    this.currentUser = currentUser
  }

  /** The user's own, or else the visitor's, which becomes theirs. */
  load(): Intent | undefined {
    const user = this.currentUser()
    const own = this.read(user)
    if (own || user === undefined) return own
    const visitors = this.read(undefined)
    if (visitors && this.save(visitors))
      this.useStorage((storage) => storage.removeItem(this.keyOf(undefined)))
    return visitors
  }

  /** Whether it worked. */
  save(intent: Intent): boolean {
    const owner = this.currentUser()
    const record = owner === undefined ? intent : { version: 2, owner, ...intent }
    return !!this.useStorage((storage) => {
      storage.setItem(this.keyOf(owner), JSON.stringify(record))
      return true
    })
  }

  remove(): void {
    this.useStorage((storage) => storage.removeItem(this.keyOf(this.currentUser())))
  }

  /** Whether a `storage` event with this key may concern the action. */
  isStoredUnder(key: string | null): boolean {
    return key === null || key.startsWith(this.keyOf(undefined))
  }

  private keyOf(owner: string | undefined): string {
    const key = `${keyPrefix}${this.name}`
    return owner === undefined ? key : `${key}:user:${owner}`
  }

  private read(user: string | undefined): Intent | undefined {
    return this.useStorage((storage) => {
      const stored: unknown = JSON.parse(storage.getItem(this.keyOf(user)) ?? 'null')
      const { key, input, isUncertain, owner } = Object(stored) as Record<string, unknown>
      if (typeof key !== 'string' || owner !== user) return
      return { key, input: typeof input === 'string' ? input : '', isUncertain: !!isUncertain }
    })
  }

  /** A failing storage only costs the memory across a reload, so it never stops the action. */
  private useStorage<T>(task: (storage: IntentStorage) => T): T | undefined {
    const { name, storage } = this
    if (!name || (!storage && !hasPage())) return
    try {
      return task(storage ?? sessionStorage)
    } catch {
      console.warn(`The key of action "${name}" will not survive a reload: its storage failed.`)
    }
  }
}
