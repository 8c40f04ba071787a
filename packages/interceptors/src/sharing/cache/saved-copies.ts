import { bounded, isPromise } from '../../user-code.ts'
import { parse, serialize, type StoredEntry } from './stored-format.ts'
import type { CacheStorage } from './types.ts'

type Change = (entries: StoredEntry[]) => StoredEntry[]

/** A storage that takes longer is taken to have failed. */
const storageTimeout = 1000

/** Goes on at once with a plain value, so that a synchronous storage is changed synchronously. */
function after<T>(value: T | PromiseLike<T>, proceed: (value: T) => unknown): unknown {
  return isPromise(value) ? value.then(proceed) : proceed(value)
}

/**
 * The entries of one cache in a storage, as one item. Each change reads the item again, because
 * another tab may have written it. Storage that is blocked, full or slow harms no call.
 */
export class SavedCopies {
  readonly #storage: CacheStorage
  readonly #item: string
  readonly #limit: number
  /** The end of the work that an asynchronous storage has not finished. */
  #pending: Promise<unknown> | undefined
  #parsed: { text?: string | null; entries: StoredEntry[] | 'newer' } = { entries: [] }

  constructor(storage: CacheStorage, name: string, limit: number) {
    this.#storage = storage
    this.#item = `seawall:cache:${name}`
    this.#limit = limit
  }

  async read(): Promise<StoredEntry[]> {
    let found: StoredEntry[] = []
    this.change((entries) => (found = entries))
    if (this.#pending)
      await bounded('storage', this.#pending, storageTimeout).catch(() => undefined)
    return found
  }

  /** Changes are made in order. One that returns its argument writes nothing. */
  change(change: Change): void {
    const work = (): unknown =>
      after(this.#storage.getItem(this.#item), (text) => {
        const entries = this.#parse(text)
        const changed = entries === 'newer' ? entries : change(entries)
        return changed === entries ? undefined : this.#write(changed as StoredEntry[])
      })
    this.#inTurn(work)
  }

  /** Also removes what a later release wrote, because that is the same user's. */
  removeAll(): void {
    this.#inTurn(() => this.#storage.removeItem(this.#item))
  }

  #inTurn(work: () => unknown): void {
    try {
      const result = this.#pending ? this.#pending.then(work) : work()
      if (!isPromise(result)) return
      const pending: Promise<unknown> = Promise.resolve(result)
        .catch(() => undefined)
        .finally(() => {
          if (this.#pending === pending) this.#pending = undefined
        })
      this.#pending = pending
    } catch {
      // The storage is blocked, so the cache lives in memory.
    }
  }

  #parse(text: string | null | undefined): StoredEntry[] | 'newer' {
    if (text !== this.#parsed.text) this.#parsed = { text, entries: parse(text) }
    return this.#parsed.entries
  }

  /** When the storage is full the item goes, or it would keep what this change was to remove. */
  #write(entries: StoredEntry[]): unknown {
    const remove = (): unknown => this.#storage.removeItem(this.#item)
    const text = serialize(entries, this.#limit)
    if (text === undefined) return remove()
    try {
      const result = this.#storage.setItem(this.#item, text)
      return result instanceof Promise ? result.catch(remove) : result
    } catch {
      return remove()
    }
  }
}
