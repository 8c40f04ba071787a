import type { OutboxStorage } from '../types.ts'
import { storageOver, type Address, type Transaction } from './transactions.ts'

type Group = Map<string | number, unknown>

const partsOf = (address: Address): [string, string | number] =>
  typeof address === 'string' ? ['', address] : address

/** Lasts as long as the page or the process. It copies values, as a real storage does. */
export function memoryStorage(): OutboxStorage {
  const groups = new Map<string, Group>()
  const records: Transaction = {
    get(address) {
      const [name, id] = partsOf(address)
      return Promise.resolve(structuredClone(groups.get(name)?.get(id)))
    },
    set(address, record) {
      const [name, id] = partsOf(address)
      const group: Group = groups.get(name) ?? new Map<string, unknown>()
      if (record === undefined) group.delete(id)
      else groups.set(name, group.set(id, structuredClone(record)))
      if (!group.size) groups.delete(name)
    },
    list(name, limit = Infinity) {
      const found = []
      for (const record of groups.get(name)?.values() ?? []) if (found.push(record) >= limit) break
      return Promise.resolve(structuredClone(found))
    },
    clear: (name) => void groups.delete(name),
  }
  // Nothing is rolled back: an item that moved before a failure is found, and skipped, next time.
  return storageOver((_mode, work) => work(records))
}
