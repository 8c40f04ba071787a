interface Link<T> {
  value?: T
  previous: Link<T>
  next: Link<T>
}

/** First in, first out within each priority. No operation's cost grows with the length. */
export class PriorityQueue<T> {
  /** One ring for each priority, entered through a link that holds no value. */
  readonly #rings = new Map<number, Link<T>>()
  size = 0

  /** Returns a function that removes the value. Call it once at most. */
  add(value: T, priority: number): () => void {
    const ring = this.#rings.get(priority) ?? this.#addRing(priority)
    const link: Link<T> = { value, previous: ring.previous, next: ring }
    ring.previous = link.previous.next = link
    this.size++
    return () => {
      link.previous.next = link.next
      link.next.previous = link.previous
      this.size--
      if (ring.next === ring) this.#rings.delete(priority)
    }
  }

  /** The oldest value of the highest priority. */
  first(): T | undefined {
    return this.#rings.get(Math.max(...this.#rings.keys()))?.next.value
  }

  /** The newest value of the lowest priority, if that is below `priority`. */
  lastBelow(priority: number): T | undefined {
    const lowest = Math.min(...this.#rings.keys())
    return lowest < priority ? this.#rings.get(lowest)?.previous.value : undefined
  }

  #addRing(priority: number): Link<T> {
    const ring = {} as Link<T>
    ring.next = ring.previous = ring
    this.#rings.set(priority, ring)
    return ring
  }
}
