import { systemClock } from '../time/clock.ts'
import { isLocal } from '../policies/errors.ts'
import { checkCount, checkPositive } from '../options.ts'
import { randomKey } from '../keys/random-key.ts'
import { backoff } from '../policies/backoff.ts'
import { timeout as timeoutPolicy } from '../policies/timeout.ts'
import { isRefusal } from './refusal.ts'
import type { RecordStore } from './record.ts'
import type { OutboxEvent, OutboxItem, OutboxOptions } from './types.ts'

/** How soon to look again while another tab is sending. */
const busyWait = 1000
/** A lease outlasts the send's timeout by this much, for the writes around the send. */
const leaseMargin = 5000

interface Round<T> {
  store: RecordStore<T>
  owner: string
  /** False once the owner has changed or the outbox has closed. */
  isWanted: () => boolean
  signal: AbortSignal
}

/** Ms until the next round: 0 to go straight on, Infinity when there is nothing to wait for. */
export type OutboxWorker<T> = (round: Round<T>) => Promise<number>

function describe(error: unknown): OutboxItem<unknown>['lastError'] {
  const { name = 'Error', code } = Object(error) as { name?: string; code?: unknown }
  return typeof code === 'string' ? { name, code } : { name }
}

/** Delivers an owner's first pending item. It leaves the storage only after it has arrived. */
export function createWorker<T>(
  options: OutboxOptions<T>,
  emit: (event: OutboxEvent) => void,
): OutboxWorker<T> {
  const { send, attempts = 10, base = 1000, cap = 300_000, timeout = 30_000 } = options
  const {
    shouldRetry = (error) => !isRefusal(error),
    clock = systemClock,
    random = Math.random,
  } = options
  checkCount({ attempts })
  checkPositive({ base, timeout })
  const waitAfter = backoff({ base, cap, jitter: 'equal', random })
  const inTime = timeoutPolicy(timeout, { clock })
  const holder = randomKey()
  let failuresInARow = 0

  async function claim({ store }: Round<T>): Promise<OutboxItem<T> | number> {
    if (!(await store.read()).items.some(({ deadAt }) => deadAt === undefined)) return Infinity
    return store.change((record) => {
      const item = record.items.find(({ deadAt }) => deadAt === undefined)
      const now = clock.now()
      if (!item) return Infinity
      if (item.notBefore && item.notBefore > now) return item.notBefore - now
      if (store.hasLock) return item
      const { lease } = record
      if (lease && lease.holder !== holder && lease.until > now) return busyWait
      record.lease = { holder, until: now + timeout + leaseMargin }
      return item
    })
  }

  function settle(
    { store }: Round<T>,
    key: string,
    changes: Partial<OutboxItem<T>> | 'sent',
  ): Promise<void> {
    return store.change((record) => {
      if (record.lease?.holder === holder) delete record.lease
      record.items = record.items.flatMap((item) => {
        if (item.key !== key) return [item]
        return changes === 'sent' ? [] : [{ ...item, ...changes }]
      })
    })
  }

  async function recordFailure(
    round: Round<T>,
    item: OutboxItem<T>,
    error: unknown,
  ): Promise<number> {
    const { key } = item
    // An answer shows that the browser is online, whatever it says.
    const isOffline = globalThis.navigator?.onLine === false && !isRefusal(error)
    const counts = round.isWanted() && !isOffline && !isLocal(error)
    const changes = { attempts: item.attempts + (counts ? 1 : 0), lastError: describe(error) }
    if (counts && (changes.attempts >= attempts || !shouldRetry(error))) {
      await settle(round, key, { ...changes, deadAt: clock.now() })
      emit({ type: 'dead-letter', key, error })
      return 0
    }
    const { retryAfter } = Object(error) as { retryAfter?: number }
    const dictated = Number.isFinite(retryAfter) ? retryAfter! : 0
    await settle(
      round,
      key,
      dictated > 0 ? { ...changes, notBefore: clock.now() + dictated } : changes,
    )
    const wait = waitAfter(failuresInARow)
    failuresInARow += 1
    const delay = Math.max(1, dictated, wait)
    emit({ type: 'retry', key, delay, error })
    return delay
  }

  async function deliver(round: Round<T>): Promise<number> {
    const item = await claim(round)
    if (typeof item === 'number') return item
    const { key, payload, attempts: attempt } = item
    // Nothing is awaited between this check and the send, so it goes out under its owner's sign-in.
    if (!round.isWanted()) return settle(round, key, {}).then(() => 0)
    try {
      const { owner, signal } = round
      await inTime.run((context) => send(payload, context), { key, owner, attempt, signal })
    } catch (error) {
      return recordFailure(round, item, error)
    }
    failuresInARow = 0
    await settle(round, key, 'sent')
    emit({ type: 'sent', key })
    return 0
  }

  return async (round) => (await round.store.exclusive(() => deliver(round))) ?? busyWait
}
