import { systemClock } from '../time/clock.ts'
import { contain } from '../events/events.ts'
import { createListeners } from '../events/listeners.ts'
import { check, checkCount } from '../options.ts'
import { randomKey } from '../keys/random-key.ts'
import { noop } from '../time/signal.ts'
import { createCourier } from './courier.ts'
import { indexedDbStorage } from './indexed-db-storage.ts'
import { openShelf, OutboxError, type OutboxRecord } from './record.ts'
import type { Outbox, OutboxEvent, OutboxItem, OutboxOptions } from './types.ts'

/** How soon to try a storage again that has failed. */
const storageWait = 5000

/** Stores accepted work, and delivers it in order, at least once, when the dependency allows. */
export function createOutbox<T>(options: OutboxOptions<T>): Outbox<T> {
  const { send, scope, name = 'default', maxItems = 1000, clock = systemClock } = options
  const { storage = indexedDbStorage() } = options
  check({ send }, 'a function', (value) => typeof value === 'function')
  check(
    { scope },
    "a function or 'public'",
    (value) => value === 'public' || typeof value === 'function',
  )
  checkCount({ maxItems })
  const { subscribe, notify } = createListeners()
  const onEvent = contain(options.onEvent)
  const emit = (event: OutboxEvent): void => {
    onEvent?.(event)
    notify()
  }
  const deliverFirst = createCourier(options, emit)
  const closing = new AbortController()
  const { signal } = closing
  const currentOwner = (): string | undefined => (scope === 'public' ? scope : scope() || undefined)
  let draining: Promise<void> | undefined
  let hasNewWork = false
  let pause: { owner: string; end: () => void } | undefined

  function endPause(): void {
    pause?.end()
    pause = undefined
  }

  function drainLater(owner: string, ms: number): void {
    const wake = (): void => void drain().catch(noop)
    const cancelTimer = clock.setTimer(wake, ms)
    globalThis.addEventListener?.('online', wake)
    const end = (): void => {
      cancelTimer()
      globalThis.removeEventListener?.('online', wake)
    }
    pause = { owner, end }
  }

  async function deliverAll(): Promise<void> {
    // Lets `draining` be set first.
    await Promise.resolve()
    let owner: string | undefined
    try {
      while (!signal.aborted && (owner = currentOwner())) {
        hasNewWork = false
        const isWanted = (): boolean => !signal.aborted && currentOwner() === owner
        const shelf = openShelf<T>(storage, name, owner)
        const wait = await deliverFirst({ shelf, owner, isWanted, signal })
        if (!wait || !isWanted()) continue
        if (wait < Infinity) return drainLater(owner, wait)
        if (!hasNewWork) return
      }
    } catch (error) {
      onEvent?.({ type: 'storage-error', error })
      const mayPass = (error as OutboxError).code !== 'UNREADABLE'
      if (owner && mayPass && !signal.aborted) drainLater(owner, storageWait)
      throw error
    } finally {
      draining = undefined
    }
  }

  function drain(): Promise<void> {
    endPause()
    hasNewWork = true
    return (draining ??= deliverAll())
  }

  /** New work does not cut a backoff short: a burst of it would use up the first item's attempts. */
  function drainUnlessPaused(): void {
    if (!pause || pause.owner !== currentOwner()) drain().catch(noop)
  }

  async function change<Result>(edit: (record: OutboxRecord<T>) => Result): Promise<Result> {
    const owner = currentOwner()
    if (!owner) throw new OutboxError('NO_OWNER', 'The outbox has no owner: scope() named no user')
    return openShelf<T>(storage, name, owner).change(edit)
  }

  async function list(isDead: boolean): Promise<OutboxItem<T>[]> {
    const owner = currentOwner()
    if (!owner) return []
    const { items } = await openShelf<T>(storage, name, owner).read()
    return items.filter(({ deadAt }) => (deadAt !== undefined) === isDead)
  }

  return {
    async enqueue(given, { key = randomKey() } = {}) {
      check(
        { key },
        'a string that is not empty',
        (value) => typeof value === 'string' && value !== '',
      )
      // Copied now, because the caller may edit it before the storage's turn comes.
      const payload = structuredClone(given)
      await change(({ items }) => {
        if (items.some((item) => item.key === key)) return
        if (items.length >= maxItems)
          throw new OutboxError('FULL', `The outbox holds its most, ${maxItems} items`)
        items.push({ key, payload, createdAt: clock.now(), attempts: 0 })
      })
      emit({ type: 'enqueue', key })
      drainUnlessPaused()
      return key
    },
    drain,
    pending: () => list(false),
    deadLetters: () => list(true),
    async replay(key) {
      const isFound = await change(({ items }) => {
        const index = items.findIndex((item) => item.key === key && item.deadAt !== undefined)
        if (index < 0) return false
        const { payload, createdAt } = items.splice(index, 1)[0]!
        return items.push({ key, payload, createdAt, attempts: 0 }) > 0
      })
      notify()
      if (isFound) drainUnlessPaused()
      return isFound
    },
    async discard(key) {
      const isFound = await change(({ items }) => {
        const index = items.findIndex((item) => item.key === key)
        return index >= 0 && items.splice(index, 1).length > 0
      })
      notify()
      return isFound
    },
    subscribe,
    close() {
      closing.abort()
      endPause()
    },
  }
}
