import { systemClock } from '../time/clock.ts'
import { isLocal } from '../policies/errors.ts'
import { checkCount, checkPositive } from '../options.ts'
import { randomKey } from '../keys/random-key.ts'
import { backoff } from '../policies/backoff.ts'
import { timeout as timeoutPolicy } from '../policies/timeout.ts'
import { describe, isOutage, isRefusal } from './failures.ts'
import { firstPending } from './storage/item-store.ts'
import type { OwnerStore } from './storage/open-store.ts'
import type { OutboxEvent, OutboxItem, OutboxOptions } from './types.ts'

/** How soon to look again while another tab is sending. */
const busyWait = 1000
/** A lease outlasts the send's timeout by this much, for the writes around the send. */
const leaseMargin = 5000
/** By default, an outage uses up no attempt of an item that is younger than this. */
const outagePatience = 24 * 60 * 60 * 1000

interface Round<T> {
  store: OwnerStore<T>
  owner: string
  /** False once the owner has changed or the outbox has closed. */
  isWanted: () => boolean
  onSend: () => void
  signal: AbortSignal
}

/** Ms until the next round: 0 to go straight on, Infinity when there is nothing to wait for. */
export type OutboxWorker<T> = (round: Round<T>) => Promise<number>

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

  function claim({ store }: Round<T>): Promise<OutboxItem<T> | number> {
    return store.change(firstPending, (slot) => {
      const { item, lease } = slot
      const now = clock.now()
      if (!item) return Infinity
      if (item.notBefore && item.notBefore > now) return item.notBefore - now
      if (store.hasLock) return item
      if (lease && lease.holder !== holder && lease.until > now) return busyWait
      slot.lease = { holder, until: now + timeout + leaseMargin }
      return item
    })
  }

  function settle(
    { store }: Round<T>,
    key: string,
    changes: Partial<OutboxItem<T>> | 'sent',
  ): Promise<void> {
    return store.change(key, (slot) => {
      if (slot.lease?.holder === holder) slot.lease = undefined
      slot.item = changes === 'sent' || !slot.item ? undefined : { ...slot.item, ...changes }
    })
  }

  function outlastsOutage({ createdAt }: OutboxItem<T>): boolean {
    return options.attempts === undefined && clock.now() - createdAt < outagePatience
  }

  async function recordFailure(
    round: Round<T>,
    item: OutboxItem<T>,
    error: unknown,
  ): Promise<number> {
    const { key } = item
    // An answer shows that the browser is online, whatever it says.
    const isOffline = globalThis.navigator?.onLine === false && !isRefusal(error)
    const wasTried = round.isWanted() && !isOffline && !isLocal(error)
    const counts = wasTried && !(isOutage(error) && outlastsOutage(item))
    const changes = { attempts: item.attempts + (counts ? 1 : 0), lastError: describe(error) }
    const isSpent = counts && changes.attempts >= attempts
    if (isSpent || (wasTried && !shouldRetry(error))) {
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
    round.onSend()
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
