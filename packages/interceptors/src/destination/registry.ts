/** Finds or makes a key's state. Past the limit, the key that was used longest ago is forgotten. */
export class Registry<T> extends Map<string, T> {
  readonly #limit: number

  constructor(limit = 1000) {
    super()
    this.#limit = limit
  }

  obtain(key: string, create: (key: string) => T): T {
    const known = this.get(key)
    // The order of use matters only once something must go.
    if (known !== undefined && this.size < this.#limit) return known
    const state = known ?? create(key)
    this.put(key, state)
    return state
  }

  put(key: string, state: T): void {
    this.delete(key)
    this.set(key, state)
    if (this.size > this.#limit) this.delete(this.keys().next().value!)
  }
}
