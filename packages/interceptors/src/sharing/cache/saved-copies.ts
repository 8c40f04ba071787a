import { Records } from './records.ts'
import { all, one, run, type Steps } from './steps.ts'
import { parseEntry, parseHead, serializeHead } from './stored-format.ts'
import type { CacheStorage } from './types.ts'

type Task = (records: Records) => void

/** A storage that takes longer is passed by, until it answers. */
const storageTimeout = 1000
/** The most changes that wait for such a storage. Beyond that they give way to one that removes everything. */
const mostWaiting = 1000
const headLength = 50

export const removeEverything: Task = (records) => records.deleteWhere(() => true)

/**
 * The answers of one cache in a storage: a head, and a record for each. Reads and changes wait for
 * the next round, which looks whether another tab has written, serves them all, and writes what changed.
 * Storage that is blocked, full or slow harms no call.
 */
export class SavedCopies {
  readonly #storage: CacheStorage
  readonly #item: string
  readonly #limit: number
  #records: Records
  /** The head as it was last read or written. `undefined` has the records read again. */
  #headText: string | null | undefined
  #tasks: Task[] = []
  #isBusy = false
  #isStuck = false
  /** Also what a later release wrote must go. */
  #removesHead = false

  constructor(storage: CacheStorage, name: string, limit: number) {
    this.#storage = storage
    this.#item = `seawall:cache:${name}`
    this.#limit = limit - headLength
    this.#records = new Records(this.#limit)
  }

  /** Sees every change that was asked for earlier. Nothing if the storage fails or is too slow. */
  read<T>(look: (records: Records) => T): Promise<T | undefined> {
    return new Promise((resolve) => {
      if (this.#isStuck) return resolve(undefined)
      const timer = setTimeout(() => {
        this.#isStuck = this.#isBusy
        resolve(undefined)
      }, storageTimeout)
      this.change((records) => {
        clearTimeout(timer)
        resolve(look(records))
      })
    })
  }

  /** Changes are made in order. */
  change(task: Task): void {
    if (this.#isStuck && this.#tasks.length >= mostWaiting) this.#tasks = [removeEverything]
    this.#tasks.push(task)
    if (!this.#isBusy) run(this.#rounds())
  }

  /** For a user's data, which must go even if two tabs have raced and the head tells nothing of it. */
  changeThoroughly(task: Task, removesHead = false): void {
    this.#headText = undefined
    this.#removesHead ||= removesHead
    this.change(task)
  }

  *#rounds(): Steps {
    this.#isBusy = true
    while (this.#tasks.length > 0) {
      const isWritable = yield* this.#refresh()
      const records = isWritable ? this.#records : new Records(0)
      for (const task of this.#tasks.splice(0)) task(records)
      if (isWritable && records.changed.size > 0) yield* this.#write()
    }
    this.#isBusy = false
    this.#isStuck = false
  }

  #nameAt(place: number): string {
    return `${this.#item}:${place}`
  }

  /** Gives whether the storage can be used. */
  *#refresh(): Steps<boolean> {
    try {
      const text = (yield* one(this.#storage.getItem(this.#item))) ?? null
      if (text === this.#headText) return true
      const { isNewer, count, entries = [] } = parseHead(text)
      if (isNewer && !this.#removesHead) return false
      this.#removesHead = false
      this.#headText = text

      const texts = yield* this.#readRecords(count ?? 0)
      this.#records = new Records(this.#limit)
      // Without a head the records are left over: an older release's tab has removed it at a sign-out.
      this.#records.load(texts, count === undefined ? () => undefined : parseEntry)
      for (const entry of entries) this.#records.put(entry)
      // It makes room for the records, which hold the same answers.
      if (text !== null && count === undefined) {
        yield this.#storage.removeItem(this.#item)
        this.#headText = null
      }
      return true
    } catch {
      // The storage is blocked, so the cache lives in memory.
      this.#headText = undefined
      return false
    }
  }

  *#readRecords(count: number): Steps<(string | undefined)[]> {
    const read = (place: number): ReturnType<CacheStorage['getItem']> =>
      this.#storage.getItem(this.#nameAt(place))
    const texts = yield* all(Array.from({ length: count + 1 }, (_, place) => read(place)))
    // A page may have left between writing a record and the head.
    while (texts.at(-1) != null) texts.push(yield* one(read(texts.length)))
    return texts.map((text) => text ?? undefined)
  }

  *#write(): Steps {
    const records = this.#records
    const places = [...records.changed]
    records.changed.clear()
    try {
      yield* this.#writePlaces(places)
    } catch {
      // The storage is full. Everything goes, or it would keep what this change was to remove.
      removeEverything(records)
      try {
        yield* this.#writePlaces([...new Set([...places, ...records.changed])])
      } catch {
        this.#headText = undefined
      }
      records.changed.clear()
    }
  }

  *#writePlaces(places: number[]): Steps {
    const records = this.#records
    const put = (name: string, text: string | null | undefined): unknown =>
      text ? this.#storage.setItem(name, text) : this.#storage.removeItem(name)
    yield* all(places.map((place) => put(this.#nameAt(place), records.textAt(place))))
    const head = records.count > 0 ? serializeHead(records.count) : null
    if (this.#headText !== undefined) this.#headText = head
    yield put(this.#item, head)
  }
}
