const prefixPattern = /^sandbox-[\w-]+:/

/** Deletes the databases of sandboxes whose page crashed or was closed before it could. */
export async function deleteAbandonedDatabases(): Promise<void> {
  // Without locks, as on plain HTTP, a sandbox in another tab would look abandoned.
  if (!navigator.locks) return
  const databases = await indexedDB.databases()
  const { held = [], pending = [] } = await navigator.locks.query()
  const alive = [...held, ...pending].map(({ name }) => name)
  for (const { name = '' } of databases) {
    const prefix = prefixPattern.exec(name)?.[0]
    if (prefix && !alive.includes(prefix)) indexedDB.deleteDatabase(name)
  }
}

/** The databases of one sandbox. It holds a lock until it ends, which shows other tabs that it is alive. */
export class Databases {
  readonly prefix: string
  readonly #opened = new Set<string>()
  readonly #life = Promise.withResolvers<void>()

  constructor(sandbox: string) {
    this.prefix = `sandbox-${sandbox}:`
    void navigator.locks?.request(this.prefix, () => this.#life.promise)
  }

  /** Gives the real name of a database that a frame opens. */
  note(name: string): string {
    this.#opened.add(this.prefix + name)
    return this.prefix + name
  }

  /** From its own list, because a page that is being left gets no answer from `indexedDB.databases()`. */
  delete(): void {
    for (const name of this.#opened) indexedDB.deleteDatabase(name)
  }

  end(): void {
    this.delete()
    this.#life.resolve()
  }
}
