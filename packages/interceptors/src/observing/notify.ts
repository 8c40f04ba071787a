/** Calls a listener. Its mistake is printed, and changes nothing for the call or the session. */
export function notify<Args extends unknown[]>(
  listener: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  try {
    const result = listener?.(...args)
    if (result instanceof Promise) result.catch(console.error)
  } catch (error) {
    console.error(error)
  }
}

/** The listeners for each change of something. */
export class Subscribers<Args extends unknown[] = []> {
  readonly #listeners = new Set<(...args: Args) => void>()

  /** Returns a function that unsubscribes. */
  add(listener: (...args: Args) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  notify(...args: Args): void {
    for (const listener of this.#listeners) notify(listener, ...args)
  }
}
