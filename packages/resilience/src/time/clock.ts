import { checkNumber } from '../options.ts'
import { onAbort } from './signal.ts'

/** The source of time. Inject one to run a policy in simulated time. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number
  /** Calls back later, never synchronously. Returns a function that cancels the timer. */
  setTimer(callback: () => void, ms: number): () => void
}

export interface ClockOption {
  /** Default: `Date.now` and `setTimeout`. */
  clock?: Clock
}

// setTimeout fires at once for a delay above 2^31 - 1, so a long wait goes in steps.
const longestDelay = 2e9

export const systemClock: Clock = {
  now: () => Date.now(),
  setTimer(callback, ms) {
    let timer: ReturnType<typeof setTimeout>
    const wait = (left: number): void => {
      timer =
        left > longestDelay
          ? setTimeout(wait, longestDelay, left - longestDelay)
          : setTimeout(callback, left)
    }
    wait(ms)
    return () => clearTimeout(timer)
  },
}

/** Waits for `ms`, however long. Rejects with the signal's reason as soon as it aborts. */
export function sleep(ms: number, signal?: AbortSignal, clock: Clock = systemClock): Promise<void> {
  return new Promise((resolve, reject) => {
    checkNumber({ ms })
    signal?.throwIfAborted()
    const cancel = clock.setTimer(() => {
      stopListening()
      resolve()
    }, ms)
    const stopListening = onAbort(signal, (reason) => {
      stopListening()
      cancel()
      reject(reason)
    })
  })
}
