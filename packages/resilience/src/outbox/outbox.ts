import { contain } from '../events/events.ts'
import { createListeners } from '../events/listeners.ts'
import { randomKey } from '../keys/random-key.ts'
import { check, checkCount } from '../options.ts'
import { systemClock } from '../time/clock.ts'
import { copyPayload } from './copy-payload.ts'
import { Dispatcher } from './dispatcher.ts'
import { indexedDbStorage } from './indexed-db-storage.ts'
import { openRecordStore, OutboxError, type OutboxRecord, type RecordStore } from './record.ts'
import type { Outbox, OutboxEvent, OutboxItem, OutboxOptions } from './types.ts'

const isDead = ({ deadAt }: OutboxItem<unknown>): boolean => deadAt !== undefined

function append<T>({ items }: OutboxRecord<T>, item: OutboxItem<T>, maxItems: number): void {
  if (items.some(({ key }) => key === item.key)) return
  if (items.length >= maxItems) {
    throw new OutboxError('FULL', `The outbox holds its most, ${maxItems} items`)
  }
  items.push(item)
}

function remove<T>({ items }: OutboxRecord<T>, key: string): boolean {
  const index = items.findIndex((item) => item.key === key)
  if (index >= 0) items.splice(index, 1)
  return index >= 0
}

/** Puts a dead letter at the end of the queue, as new. */
function revive<T>(record: OutboxRecord<T>, key: string): boolean {
  const item = record.items.find((candidate) => candidate.key === key)
  if (!item || !isDead(item)) return false
  remove(record, key)
  record.items.push({ key, payload: item.payload, createdAt: item.createdAt, attempts: 0 })
  return true
}

function checkOptions<T>({ send, scope }: OutboxOptions<T>): void {
  check({ send }, 'a function', (value) => typeof value === 'function')
  check(
    { scope },
    "a function or 'public'",
    (value) => value === 'public' || typeof value === 'function',
  )
}

/** Stores accepted work, and delivers it in order, at least once, when the dependency allows. */
export function createOutbox<T>(options: OutboxOptions<T>): Outbox<T> {
  const { scope, name = 'default', maxItems = 1000, clock = systemClock } = options
  const { storage = indexedDbStorage() } = options
  checkOptions(options)
  checkCount({ maxItems })
  const { subscribe, notify } = createListeners()
  const onEvent = contain(options.onEvent)
  const currentOwner = (): string | undefined => (scope === 'public' ? scope : scope() || undefined)
  const storeOf = (owner: string): RecordStore<T> => openRecordStore<T>(storage, name, owner)

  function emit(event: OutboxEvent): void {
    onEvent?.(event)
    if (event.type !== 'storage-error') notify()
  }
  const dispatcher = new Dispatcher(options, { currentOwner, storeOf, emit })

  async function change<Result>(edit: (record: OutboxRecord<T>) => Result): Promise<Result> {
    const owner = currentOwner()
    if (!owner) throw new OutboxError('NO_OWNER', 'The outbox has no owner: scope() named no user')
    return storeOf(owner).change(edit)
  }

  async function list(): Promise<OutboxItem<T>[]> {
    const owner = currentOwner()
    return owner ? (await storeOf(owner).read()).items : []
  }

  return {
    async enqueue(given, { key = randomKey() } = {}) {
      check(
        { key },
        'a string that is not empty',
        (value) => typeof value === 'string' && value !== '',
      )
      // Copied now, because the caller may edit it before the storage's turn comes.
      const payload = copyPayload(given)
      await change((record) =>
        append(record, { key, payload, createdAt: clock.now(), attempts: 0 }, maxItems),
      )
      emit({ type: 'enqueue', key })
      dispatcher.drainUnlessPaused()
      return key
    },
    drain: () => dispatcher.drain(),
    pending: async () => (await list()).filter((item) => !isDead(item)),
    deadLetters: async () => (await list()).filter(isDead),
    async replay(key) {
      const isFound = await change((record) => revive(record, key))
      notify()
      if (isFound) dispatcher.drainUnlessPaused()
      return isFound
    },
    async discard(key) {
      const isFound = await change((record) => remove(record, key))
      notify()
      return isFound
    },
    subscribe,
    close: () => dispatcher.close(),
  }
}
