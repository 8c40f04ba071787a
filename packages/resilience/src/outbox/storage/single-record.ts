import { unreadable } from '../error.ts'
import type { OutboxItem, OutboxStorage } from '../types.ts'
import { firstPending, isItem, listOf, type ItemStore, type Lease } from './item-store.ts'

/** Stored format 1, as docs/outbox.md states it. */
export interface SingleRecord<T> {
  version: 1
  items: OutboxItem<T>[]
  lease?: Lease
}

export function parseRecord<T>(stored: unknown): SingleRecord<T> {
  if (stored === undefined) return { version: 1, items: [] }
  const { version, items } = Object(stored) as Partial<SingleRecord<T>>
  // `every` would skip a hole, which `findIndex` visits.
  if (version === 1 && Array.isArray(items) && items.findIndex((item) => !isItem(item)) < 0)
    return stored as SingleRecord<T>
  throw unreadable(stored, 1)
}

/** All items in one record: the only way to be atomic with `read` and `update` alone. */
export function singleRecord<T>(storage: OutboxStorage, name: string): ItemStore<T> {
  const list: ItemStore<T>['list'] = async (which) =>
    parseRecord<T>(await storage.read(name)).items.filter((item) => listOf(item) === which)
  return {
    list,
    async change(key, edit) {
      // An outbox with nothing to send must not rewrite its dead letters.
      if (key === firstPending && !(await list('pending')).length)
        return edit({ item: undefined, lease: undefined, size: 0 })
      let result!: ReturnType<typeof edit>
      await storage.update(name, (stored) => {
        const record = parseRecord<T>(stored)
        const before = record.items.find((item) =>
          key === firstPending ? listOf(item) === 'pending' : item.key === key,
        )
        const slot = { item: before, lease: record.lease, size: record.items.length }
        result = edit(slot)
        const items = replace(record.items, before, slot.item)
        if (items.length) return { version: 1, items, ...(slot.lease && { lease: slot.lease }) }
      })
      return result
    },
    clear: () => storage.update(name, (stored) => void parseRecord(stored)),
  }
}

function replace<T>(
  items: OutboxItem<T>[],
  before: OutboxItem<T> | undefined,
  after: OutboxItem<T> | undefined,
): OutboxItem<T>[] {
  if (before && after && listOf(before) === listOf(after))
    return items.map((item) => (item === before ? after : item))
  const others = items.filter((item) => item !== before)
  return after ? [...others, after] : others
}
