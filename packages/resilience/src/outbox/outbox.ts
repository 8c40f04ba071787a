import { contain } from '../events/events.ts'
import { randomKey } from '../keys/random-key.ts'
import { check, checkCount } from '../options.ts'
import { systemClock } from '../time/clock.ts'
import { createChanges } from './changes.ts'
import { copyPayload } from './copy-payload.ts'
import { Dispatcher } from './dispatcher.ts'
import { OutboxError } from './error.ts'
import { indexedDbStorage } from './storage/indexed-db-storage.ts'
import { listOf, type List, type Slot } from './storage/item-store.ts'
import { openStore, type OwnerStore } from './storage/open-store.ts'
import type { Outbox, OutboxEvent, OutboxItem, OutboxOptions } from './types.ts'

function add<T>(slot: Slot<T>, item: OutboxItem<T>, maxItems: number): void {
  if (!slot.item && slot.size >= maxItems) {
    throw new OutboxError('FULL', `The outbox holds its most, ${maxItems} items`)
  }
  slot.item ??= item
}

function remove<T>(slot: Slot<T>): boolean {
  const isFound = !!slot.item
  slot.item = undefined
  return isFound
}

/** Puts a dead letter at the end of the queue, as new. */
function revive<T>(slot: Slot<T>): boolean {
  if (!slot.item || listOf(slot.item) !== 'dead') return false
  const { key, payload, createdAt } = slot.item
  slot.item = { key, payload, createdAt, attempts: 0 }
  return true
}

/** Each is stored under its new owner before it leaves the old one, so a crash loses none. */
async function moveAll<T>(from: OwnerStore<T>, to: OwnerStore<T>, maxItems: number): Promise<void> {
  for (const item of [...(await from.list('dead')), ...(await from.list('pending'))]) {
    await to.change(item.key, (slot) => add(slot, item, maxItems))
    await from.change(item.key, remove)
  }
}

function checkOptions<T>({ send, scope }: OutboxOptions<T>): void {
  check({ send }, 'a function', (value) => typeof value === 'function')
  check(
    { scope },
    "a function or 'public'",
    (value) => value === 'public' || typeof value === 'function',
  )
}

function checkNames(names: Record<string, unknown>): void {
  check(names, 'a string that is not empty', (value) => typeof value === 'string' && value !== '')
}

/** Stores accepted work, and delivers it in order, at least once, when the dependency allows. */
export function createOutbox<T>(options: OutboxOptions<T>): Outbox<T> {
  const { scope, name = 'default', maxItems = 1000, clock = systemClock } = options
  const { storage = indexedDbStorage() } = options
  checkOptions(options)
  checkCount({ maxItems })
  const { subscribe, notify, announce } = createChanges(name)
  const onEvent = contain(options.onEvent)
  const currentOwner = (): string | undefined => (scope === 'public' ? scope : scope() || undefined)
  const storeOf = (owner: string): OwnerStore<T> => openStore<T>(storage, name, owner)

  function emit(event: OutboxEvent): void {
    onEvent?.(event)
    if (event.type !== 'storage-error') announce()
  }
  const dispatcher = new Dispatcher(options, { currentOwner, storeOf, emit, onState: notify })

  function requireOwner(): string {
    const owner = currentOwner()
    if (owner) return owner
    throw new OutboxError('NO_OWNER', 'The outbox has no owner: scope() named no user')
  }

  async function list(which: List): Promise<OutboxItem<T>[]> {
    const owner = currentOwner()
    return owner ? storeOf(owner).list(which) : []
  }

  return {
    get owner() {
      return currentOwner()
    },
    get state() {
      return dispatcher.state
    },
    async enqueue(given, { key = randomKey() } = {}) {
      checkNames({ key })
      // Copied now, because the caller may edit it before the storage's turn comes.
      const item = { key, payload: copyPayload(given), createdAt: clock.now(), attempts: 0 }
      await storeOf(requireOwner()).change(key, (slot) => add(slot, item, maxItems))
      emit({ type: 'enqueue', key })
      dispatcher.drainUnlessPaused()
      return key
    },
    drain: () => dispatcher.drain(),
    pending: () => list('pending'),
    deadLetters: () => list('dead'),
    async replay(key) {
      const isFound = await storeOf(requireOwner()).change(key, revive)
      announce()
      if (isFound) dispatcher.drainUnlessPaused()
      return isFound
    },
    async discard(key) {
      const isFound = await storeOf(requireOwner()).change(key, remove)
      announce()
      return isFound
    },
    async clear(owner = requireOwner()) {
      checkNames({ owner })
      await storeOf(owner).clear()
      announce()
    },
    async adopt(from) {
      checkNames({ from })
      const owner = requireOwner()
      if (from === owner) return
      await moveAll(storeOf(from), storeOf(owner), maxItems).finally(announce)
      dispatcher.drainUnlessPaused()
    },
    subscribe,
    close: () => dispatcher.close(),
  }
}
