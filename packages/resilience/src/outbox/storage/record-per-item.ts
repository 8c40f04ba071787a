import { unreadable } from '../error.ts'
import type { OutboxItem } from '../types.ts'
import { firstPending, isItem, listOf, type ItemStore, type List, type Slot } from './item-store.ts'
import { parseRecord } from './single-record.ts'
import type { Address, Transact, Transaction } from './transactions.ts'

interface Head {
  version: 2
  size: number
  /** The position that the next item gets. */
  next: number
}

/** Stored format 2, as docs/outbox.md states it. A change costs the same however much is stored. */
export function recordPerItem<T>(transact: Transact, name: string): ItemStore<T> {
  return {
    list: (list) => transact('readonly', (records) => new Items<T>(records, name).list(list)),
    change: (key, edit) =>
      transact('readwrite', (records) => new Items<T>(records, name).change(key, edit)),
    clear: () => transact('readwrite', (records) => new Items<T>(records, name).clear()),
  }
}

/**
 * One owner's records, within one transaction. The record of format 1 still holds the lease, and
 * what a tab of an older release adds to it moves over at the next change.
 */
class Items<T> {
  readonly #records: Transaction
  readonly #name: string

  constructor(records: Transaction, name: string) {
    this.#records = records
    this.#name = name
  }

  async list(list: List): Promise<OutboxItem<T>[]> {
    await this.#readHead()
    const { items: older } = parseRecord<T>(await this.#records.get(this.#name))
    const items = (await this.#records.list(this.#group(list))).map(parseItem<T>)
    for (const item of older)
      if (listOf(item) === list && !(await this.#addressOf(item.key))) items.push(item)
    return items
  }

  async change<Result>(
    key: string | typeof firstPending,
    edit: (slot: Slot<T>) => Result,
  ): Promise<Result> {
    const head = await this.#readHead()
    const { items: older, lease } = parseRecord<T>(await this.#records.get(this.#name))
    for (const item of older) if (!(await this.#addressOf(item.key))) this.#append(head, item)

    const found = await this.#find(key)
    const slot = { item: found?.item, lease, size: head.size }
    const result = edit(slot)
    const { item } = slot
    if (found && item && listOf(found.item) === listOf(item)) {
      if (item !== found.item) this.#records.set(found.address, item)
    } else {
      if (found) this.#remove(head, found.address, found.item)
      if (item) this.#append(head, item)
    }
    if (older.length || slot.lease !== lease)
      this.#records.set(this.#name, slot.lease && { version: 1, items: [], lease: slot.lease })
    return result
  }

  async clear(): Promise<void> {
    await this.#readHead()
    parseRecord(await this.#records.get(this.#name))
    this.#records.set(this.#name, undefined)
    this.#records.set(this.#group('head'), undefined)
    for (const group of ['pending', 'dead', 'keys'] as const)
      this.#records.clear(this.#group(group))
  }

  async #find(
    wanted: string | typeof firstPending,
  ): Promise<{ address: Address; item: OutboxItem<T> } | undefined> {
    if (wanted !== firstPending) {
      const address = await this.#addressOf(wanted)
      return address && { address, item: parseItem<T>(await this.#records.get(address)) }
    }
    const [item] = (await this.#records.list(this.#group('pending'), 1)).map(parseItem<T>)
    if (!item) return
    const address = await this.#addressOf(item.key)
    if (!address) throw unreadable(item, 2)
    return { address, item }
  }

  async #addressOf(key: string): Promise<Exclude<Address, string> | undefined> {
    const stored = await this.#records.get([this.#group('keys'), key])
    if (stored === undefined) return
    const { list, position } = Object(stored) as Record<string, unknown>
    if ((list !== 'pending' && list !== 'dead') || !Number.isInteger(position))
      throw unreadable(stored, 2)
    return [this.#group(list), position as number]
  }

  #append(head: Head, item: OutboxItem<T>): void {
    const place = { list: listOf(item), position: head.next++ }
    this.#records.set([this.#group(place.list), place.position], item)
    this.#records.set([this.#group('keys'), item.key], place)
    head.size++
    this.#records.set(this.#group('head'), head)
  }

  #remove(head: Head, address: Address, { key }: OutboxItem<T>): void {
    this.#records.set(address, undefined)
    this.#records.set([this.#group('keys'), key], undefined)
    head.size--
    this.#records.set(this.#group('head'), head.size > 0 ? head : undefined)
  }

  async #readHead(): Promise<Head> {
    const stored = await this.#records.get(this.#group('head'))
    if (stored === undefined) return { version: 2, size: 0, next: 0 }
    const head = Object(stored) as Head
    if (head.version === 2 && Number.isInteger(head.size) && Number.isInteger(head.next))
      return head
    throw unreadable(stored, 2)
  }

  #group(part: List | 'keys' | 'head'): string {
    return `${this.#name}/${part}`
  }
}

function parseItem<T>(stored: unknown): OutboxItem<T> {
  if (isItem(stored)) return stored as OutboxItem<T>
  throw unreadable(stored, 2)
}
