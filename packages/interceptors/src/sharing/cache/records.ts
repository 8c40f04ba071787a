import type { StoredEntry } from './stored-format.ts'

interface StoredRecord {
  readonly entry: StoredEntry
  readonly text: string
  place: number
}

const nameOf = ({ scope, key }: Pick<StoredEntry, 'scope' | 'key'>): string => `${scope} ${key}`

/** The saved answers as the storage holds them: numbered from 0, with no gaps, so that none can be overlooked. */
export class Records {
  /** The places that differ from the storage. */
  readonly changed = new Set<number>()
  readonly #places: StoredRecord[] = []
  /** The one that was saved longest ago is first. */
  readonly #byName = new Map<string, StoredRecord>()
  readonly #limit: number
  #characters = 0

  constructor(limit: number) {
    this.#limit = limit
  }

  get count(): number {
    return this.#places.length
  }

  textAt(place: number): string | undefined {
    return this.#places[place]?.text
  }

  find(name: Pick<StoredEntry, 'scope' | 'key'>): StoredEntry | undefined {
    return this.#byName.get(nameOf(name))?.entry
  }

  list(): StoredEntry[] {
    return this.#places.map(({ entry }) => entry)
  }

  /** Makes room by removing the oldest. One that would never fit is not kept. */
  put(entry: StoredEntry, text = JSON.stringify(entry)): void {
    if (text.length > this.#limit) return this.delete(entry)
    const earlier = this.#byName.get(nameOf(entry))
    const record = { entry, text, place: earlier?.place ?? this.count }
    this.#byName.delete(nameOf(entry))
    this.#byName.set(nameOf(entry), record)
    this.#characters += text.length - (earlier?.text.length ?? 0)
    this.#place(record)
    while (this.#characters > this.#limit) this.delete(this.#byName.values().next().value!.entry)
  }

  /** The last record takes its place. */
  delete(name: Pick<StoredEntry, 'scope' | 'key'>): void {
    const record = this.#byName.get(nameOf(name))
    if (!record) return
    this.#byName.delete(nameOf(name))
    this.#characters -= record.text.length
    const last = this.#places.pop()!
    this.changed.add(last.place)
    if (last !== record) this.#place(Object.assign(last, { place: record.place }))
  }

  deleteWhere(goes: (entry: StoredEntry) => boolean): void {
    for (const entry of this.list().filter(goes)) this.delete(entry)
  }

  /** Takes what was read from the storage. What is corrupt, doubled or over the limit is then a change. */
  load(
    texts: readonly (string | undefined)[],
    parse: (text: string) => StoredEntry | undefined,
  ): void {
    for (const text of texts) {
      const entry = text && parse(text)
      if (entry) this.put(entry, text)
    }
    const byAge = [...this.#byName].sort(
      ([, one], [, other]) => one.entry.bornAt - other.entry.bornAt,
    )
    this.#byName.clear()
    for (const [name, record] of byAge) this.#byName.set(name, record)
    this.changed.clear()
    texts.forEach((text, place) => text !== this.textAt(place) && this.changed.add(place))
  }

  #place(record: StoredRecord): void {
    this.#places[record.place] = record
    this.changed.add(record.place)
  }
}
