import { systemClock, type ClockOption } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { checkCount, checkNumber } from '../options.ts'
import { onAbort } from '../time/signal.ts'
import type { Call } from './latest.ts'

export interface BatchOptions extends ClockOption {
  /** A batch of this size goes at once. Default: 100. */
  maxSize?: number
  /** How long a batch collects after its first item, in ms. Default: 10. */
  wait?: number
  onEvent?: (event: { type: 'batch'; size: number }) => void
}

interface Entry<Item, T> {
  item: Item
  resolve: (result: T) => void
  reject: (error: unknown) => void
}

interface Group<Item, T> {
  entries: Set<Entry<Item, T>>
  controller: AbortController
  cancelTimer: () => void
}

/**
 * Turns many small calls into one. `sendAll` answers with one result for each item, in order. An
 * `Error` among them rejects that item alone.
 */
export function batch<Item, T>(
  sendAll: Call<Item[], readonly (T | Error)[]>,
  { maxSize = 100, wait = 10, onEvent, clock = systemClock }: BatchOptions = {},
): (item: Item, options?: { signal?: AbortSignal }) => Promise<T> {
  checkCount({ maxSize })
  checkNumber({ wait })
  const emit = contain(onEvent)
  let open: Group<Item, T> | undefined

  function close(group: Group<Item, T>): void {
    group.cancelTimer()
    if (open === group) open = undefined
  }

  async function send(group: Group<Item, T>): Promise<void> {
    close(group)
    const entries = [...group.entries]
    emit?.({ type: 'batch', size: entries.length })
    try {
      const items = entries.map(({ item }) => item)
      const results = await sendAll(items, { signal: group.controller.signal })
      if (results?.length !== entries.length) {
        throw new TypeError(
          `A batch of ${entries.length} items got ${results?.length ?? 'no'} results`,
        )
      }
      results.forEach((result, index) => {
        if (result instanceof Error) entries[index]!.reject(result)
        else entries[index]!.resolve(result)
      })
    } catch (error) {
      for (const { reject } of entries) reject(error)
    }
  }

  return async (item, { signal } = {}) => {
    signal?.throwIfAborted()
    const group: Group<Item, T> = (open ??= {
      entries: new Set(),
      controller: new AbortController(),
      cancelTimer: clock.setTimer(() => void send(group), wait),
    })
    const entry = { item } as Entry<Item, T>
    const result = new Promise<T>((resolve, reject) => Object.assign(entry, { resolve, reject }))
    group.entries.add(entry)
    const stopListening = onAbort(signal, (reason) => {
      entry.reject(reason)
      group.entries.delete(entry)
      if (group.entries.size) return
      close(group)
      group.controller.abort(reason)
    })
    if (group.entries.size >= maxSize) void send(group)
    return result.finally(stopListening)
  }
}
