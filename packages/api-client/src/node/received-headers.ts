export type RawHeaders = Record<string, string | string[] | undefined>

/** The client asks each answer for these, and most callers ask for no other. */
const usualNames = ['content-type', 'content-encoding']

/** Filling a `Headers` checks each name and value again, so it waits until somebody looks further. */
export class ReceivedHeaders extends Headers {
  #unfilled: RawHeaders | undefined

  constructor(raw: RawHeaders) {
    super()
    this.#unfilled = raw
  }

  override get(name: string): string | null {
    if (this.#unfilled && usualNames.includes(name)) {
      const value = this.#unfilled[name]
      if (!Array.isArray(value)) return value?.trim() ?? null
    }
    this.#fill()
    return super.get(name)
  }

  #fill(): void {
    const raw = this.#unfilled
    this.#unfilled = undefined
    for (const name in raw) {
      for (const value of [raw[name] ?? []].flat()) this.#add(name, value)
    }
  }

  #add(name: string, value: string): void {
    try {
      super.append(name, value)
    } catch {
      // Some versions of undici read a value as UTF-8, and Headers holds bytes.
      super.append(name, String.fromCharCode(...new TextEncoder().encode(value)))
    }
  }

  // Every other method fills first, among them the iterator and the one that `console.log` calls.
  static {
    for (const key of Reflect.ownKeys(Headers.prototype)) {
      const method = Reflect.getOwnPropertyDescriptor(Headers.prototype, key)?.value as unknown
      if (typeof method !== 'function' || Object.hasOwn(this.prototype, key)) continue
      Reflect.set(this.prototype, key, function (this: ReceivedHeaders, ...args: unknown[]) {
        this.#fill()
        return Reflect.apply(method, this, args) as unknown
      })
    }
  }
}
