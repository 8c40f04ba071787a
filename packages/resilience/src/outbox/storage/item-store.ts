import type { OutboxItem } from '../types.ts'

/** Says which tab is sending, where the storage has no lock. */
export interface Lease {
  holder: string
  until: number
}

/** What one change sees, and may replace. */
export interface Slot<T> {
  /** An item that is new, has died or is revived goes to the end. `undefined` removes it. */
  item: OutboxItem<T> | undefined
  lease: Lease | undefined
  /** How many items the owner has, dead letters included. */
  readonly size: number
}

export type List = 'pending' | 'dead'

/** Stands in for a key: the item that is next to be sent. */
export const firstPending: unique symbol = Symbol('first pending')

/** One owner's items. */
export interface ItemStore<T> {
  list(list: List): Promise<OutboxItem<T>[]>
  /** Atomic. If `edit` throws, nothing changes. */
  change<Result>(
    key: string | typeof firstPending,
    edit: (slot: Slot<T>) => Result,
  ): Promise<Result>
  clear(): Promise<void>
}

export function listOf({ deadAt }: OutboxItem<unknown>): List {
  return deadAt === undefined ? 'pending' : 'dead'
}

export function isItem(value: unknown): boolean {
  return typeof (value as OutboxItem<unknown> | undefined)?.key === 'string'
}
