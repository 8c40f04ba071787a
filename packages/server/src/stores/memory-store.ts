import { Conflict, type IdempotencyStore, type KeyRecord } from './store.ts'

/**
 * Keeps keys in this process, for tests. It has no transactions, so it undoes no write.
 * Handlers get `tx` as it is given here: pass a fake of your database.
 */
export function memoryStore<Tx = undefined>(tx?: Tx): IdempotencyStore<Tx, false> {
  const entries = new Map<string, { record: KeyRecord; expiresAt: number }>()
  const running = new Set<string>()

  function find(name: string): KeyRecord | undefined {
    const entry = entries.get(name)
    return entry && entry.expiresAt > Date.now() ? entry.record : undefined
  }

  return {
    isSynchronous: false,

    async transaction({ id }, work) {
      const name = id ? JSON.stringify([id.owner, id.key]) : ''
      const record = find(name)
      if (running.has(name)) throw new Conflict()
      if (id && !record) running.add(name)
      try {
        return await work({
          tx: tx as Tx,
          record,
          undoWrites: () => undefined,
          save: (record, ttl) => void entries.set(name, { record, expiresAt: Date.now() + ttl }),
        })
      } finally {
        if (!record) running.delete(name)
      }
    },

    prune() {
      const expired = [...entries.keys()].filter((name) => !find(name))
      for (const name of expired) entries.delete(name)
      return Promise.resolve(expired.length)
    },
  }
}
