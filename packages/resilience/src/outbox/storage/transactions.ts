import type { OutboxStorage } from '../types.ts'

/** A record's name, or a group's name and the record's id in that group. */
export type Address = string | [group: string, id: string | number]

/** Reads and writes that take effect together. */
export interface Transaction {
  get(address: Address): Promise<unknown>
  /** `undefined` deletes the record. */
  set(address: Address, record: unknown): void
  /** A group's first records. Its ids must be numbers, each higher than those set before. */
  list(group: string, limit?: number): Promise<unknown[]>
  clear(group: string): void
}

/** `work` may wait for nothing but its transaction, which a browser would otherwise end. */
export type Transact = <Result>(
  mode: 'readonly' | 'readwrite',
  work: (transaction: Transaction) => Promise<Result>,
) => Promise<Result>

const builtIn = new WeakMap<object, Transact>()

/** A storage on top of transactions, which run in the order in which they were asked for. */
export function storageOver(run: Transact): OutboxStorage {
  let last: Promise<unknown> = Promise.resolve()
  const transact: Transact = (mode, work) => {
    const start = (): ReturnType<typeof work> => run(mode, work)
    return (last = last.then(start, start))
  }
  const read: OutboxStorage['read'] = (name) => transact('readonly', (records) => records.get(name))
  const update: OutboxStorage['update'] = (name, change) =>
    transact('readwrite', async (records) => records.set(name, change(await records.get(name))))
  builtIn.set(read, transact).set(update, transact)
  return { read, update }
}

/** None for an app's own storage, or for ours with a method replaced, as by one that encrypts. */
export function transactionsOf(storage: Record<'read' | 'update', object>): Transact | undefined {
  const transact = builtIn.get(storage.update)
  return transact === builtIn.get(storage.read) ? transact : undefined
}
