import { createCache, type Cache } from '@seawall/resilience'
import { Registry } from '../../destination/registry.ts'
import { digest } from './digest.ts'
import type { Entry, EntryTest } from './entry.ts'
import { Epoch, type Key } from './keys.ts'
import { removeEverything, type SavedCopies } from './saved-copies.ts'
import { fromStored, toStored, type StoredEntry } from './stored-format.ts'

export type Owner = string | number | null | undefined

/** The answers of one user at a time, in memory and, behind that, in storage. */
export class CacheStore {
  /** Replaced whenever the reads in flight become out of date. */
  epoch = new Epoch()
  #owner: Owner
  /** The user whose saved answers `clear` removes. The scope may have moved on before it is called. */
  #lastOwner: Owner
  readonly #memory: Cache<Entry>
  readonly #saved: SavedCopies | undefined
  /** Who has used each saved copy since the page loaded. Another reader with its key does not get it. */
  readonly #readers = new Registry<string>()

  constructor(max: number | undefined, saved: SavedCopies | undefined) {
    // An entry outlives its freshness, because its ETag is still of use.
    this.#memory = createCache<Entry>({ max, ttl: Infinity })
    this.#saved = saved
  }

  /** Another user's answers go as soon as the change is seen. */
  handTo(owner: Owner): void {
    if (owner === this.#owner) return
    if (this.#owner != null) this.#removeSavedOf(this.#owner)
    this.#owner = owner
    this.#lastOwner = owner ?? this.#lastOwner
    this.#forgetAll()
  }

  /** Before any user was seen it is unknown whose the saved answers are, and all go. */
  clear(): void {
    if (this.#lastOwner == null) this.#saved?.changeThoroughly(removeEverything, true)
    else this.#removeSavedOf(this.#lastOwner)
    this.#forgetAll()
  }

  invalidate(isUntrue: EntryTest): void {
    this.epoch = new Epoch()
    this.#memory.invalidate((_, { value }) => isUntrue(value))
    this.#saved?.change((records) => records.deleteWhere(isUntrue))
  }

  get(key: Key): Entry | undefined {
    return this.#memory.get(key.inMemory)?.value
  }

  /** The entries in memory. */
  list(): Entry[] {
    return this.#memory.values()
  }

  get hasStorage(): boolean {
    return this.#saved !== undefined
  }

  /** The present user's saved answers. */
  async listSaved(): Promise<StoredEntry[]> {
    const scope = this.#scope
    const saved = await this.#saved?.read((records) => records.list())
    return saved?.filter((stored) => stored.scope === scope) ?? []
  }

  /** Brings a saved copy into memory, unless something has made it untrue meanwhile. */
  async restore(key: Key, url: string): Promise<void> {
    const savedKey = key.saved()
    if (this.#readers.obtain(savedKey, () => key.inMemory) !== key.inMemory) return
    const keep = this.#memory.reserve(key.inMemory)
    const name = { scope: this.#scope, key: savedKey }
    const stored = await this.#saved?.read((records) => records.find(name))
    if (stored && !this.get(key)) keep(fromStored(stored, url))
  }

  /** Call it before the request. What it returns keeps nothing that was invalidated or overtaken since. */
  reserve(key: Key): (entry: Entry) => void {
    const keep = this.#memory.reserve(key.inMemory)
    return (entry) => {
      if (!keep(entry) || !this.#saved) return
      this.#readers.put(key.saved(), key.inMemory)
      this.#replaceSaved(key, toStored(this.#scope, key.saved(), entry))
    }
  }

  delete(key: Key): void {
    this.#memory.delete(key.inMemory)
    if (this.#saved) this.#replaceSaved(key, undefined)
  }

  #forgetAll(): void {
    this.epoch = new Epoch()
    this.#memory.clear()
    this.#readers.clear()
  }

  get #scope(): string {
    return digest(`${this.#owner}`)
  }

  #replaceSaved(key: Key, stored: StoredEntry | undefined): void {
    const name = { scope: this.#scope, key: key.saved() }
    this.#saved!.change((records) => (stored ? records.put(stored) : records.delete(name)))
  }

  #removeSavedOf(owner: Owner): void {
    const scope = digest(`${owner}`)
    this.#saved?.changeThoroughly((records) =>
      records.deleteWhere((stored) => stored.scope === scope),
    )
  }
}
