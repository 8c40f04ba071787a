/** A map that holds `max` entries, and drops the one that was used longest ago. */
export class Lru<Key, Value> {
  readonly #map = new Map<Key, Value>()
  // One live iterator: a new one would step over every deleted slot, on each eviction.
  #oldest: Iterator<Key, undefined> | undefined
  #writes = 0
  readonly #max: number

  constructor(max: number) {
    this.#max = max
  }

  get size(): number {
    return this.#map.size
  }

  get(key: Key): Value | undefined {
    const value = this.#map.get(key)
    if (value !== undefined) this.set(key, value)
    return value
  }

  set(key: Key, value: Value): void {
    this.#map.delete(key)
    this.#map.set(key, value)
    // An iterator that rests keeps the map's outgrown tables alive, so it is let go now and then.
    this.#writes += 1
    if (this.#writes % this.#max === 0) this.#oldest = undefined
    if (this.#map.size <= this.#max) return
    this.#oldest ??= this.#map.keys()
    this.#map.delete(this.#oldest.next().value as Key)
  }

  delete(key: Key): boolean {
    return this.#map.delete(key)
  }

  entries(): IterableIterator<[Key, Value]> {
    return this.#map.entries()
  }
}
