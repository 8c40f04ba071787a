import { systemClock, type ClockOption } from '../time/clock.ts'
import { BulkheadFullError } from './errors.ts'
import { contain } from '../events/events.ts'
import { check, checkCount, checkNumber } from '../options.ts'
import { definePolicy, type Context, type Policy } from './policy.ts'
import { PriorityQueue } from '../collections/priority-queue.ts'
import { noop, onAbort } from '../time/signal.ts'

export type BulkheadEvent =
  | { type: 'queue'; queued: number }
  | { type: 'dequeue'; queued: number; waited: number }
  | { type: 'reject'; queued: number; reason: BulkheadFullError['reason'] }

export interface BulkheadOptions extends ClockOption {
  /** The most tasks that run at once. Default: 10. */
  limit?: number
  /** The most calls that wait. Default: 100. */
  queue?: number
  /** The longest wait in the queue, in ms. Default: no limit. */
  maxWait?: number
  onEvent?: (event: BulkheadEvent, context: Context) => void
}

export interface Bulkhead extends Policy {
  readonly active: number
  readonly queued: number
}

interface Waiter {
  admit: () => void
  shed: () => void
}

/**
 * Caps the tasks in flight. When the queue is full, a call takes the place of the newest one with a
 * lower `priority`. A task keeps its slot until it settles, even after its signal has aborted.
 */
export function bulkhead({
  limit = 10,
  queue = 100,
  maxWait = Infinity,
  onEvent,
  clock = systemClock,
}: BulkheadOptions = {}): Bulkhead {
  checkCount({ limit })
  check({ queue }, 'an integer from 0', (value) => Math.floor(value) === value && value >= 0)
  checkNumber({ maxWait })
  const emit = contain(onEvent)
  const waiting = new PriorityQueue<Waiter>()
  let active = 0

  function refusal(reason: BulkheadFullError['reason'], context: Context): Error {
    emit?.({ type: 'reject', queued: waiting.size, reason }, context)
    return new BulkheadFullError(reason)
  }

  function waitForSlot(context: Context): Promise<void> {
    const { signal, priority = 0, deadline = Infinity } = context
    check({ priority }, 'a finite number', Number.isFinite)
    if (waiting.size >= queue) {
      const victim = waiting.lastBelow(priority)
      if (!victim) throw refusal('full', context)
      victim.shed()
    }
    return new Promise((resolve, reject) => {
      const since = clock.now()
      const allowed = Math.max(0, Math.min(maxWait, deadline - since))
      const leave = (): void => {
        remove()
        cancelTimer()
        stopListening()
      }
      const refuse = (reason: BulkheadFullError['reason']) => () => {
        leave()
        reject(refusal(reason, context))
      }
      const admit = (): void => {
        leave()
        resolve()
        emit?.({ type: 'dequeue', queued: waiting.size, waited: clock.now() - since }, context)
      }
      const remove = waiting.add({ admit, shed: refuse('shed') }, priority)
      const cancelTimer = allowed < Infinity ? clock.setTimer(refuse('expired'), allowed) : noop
      const stopListening = onAbort(signal, (reason) => {
        leave()
        reject(reason)
      })
      emit?.({ type: 'queue', queued: waiting.size }, context)
    })
  }

  return {
    ...definePolicy(async (task, context) => {
      if (active < limit) active++
      else await waitForSlot(context)
      try {
        context.signal.throwIfAborted()
        return await task(context)
      } finally {
        // The slot passes straight on, so that no newcomer overtakes the queue.
        if (waiting.size) waiting.first()?.admit()
        else active--
      }
    }),
    get active() {
      return active
    },
    get queued() {
      return waiting.size
    },
  }
}
