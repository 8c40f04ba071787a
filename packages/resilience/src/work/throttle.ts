import { sleep, systemClock, type ClockOption } from '../time/clock.ts'
import { checkNumber } from '../options.ts'
import { noop, untilAborted } from '../time/signal.ts'
import type { Call, Cancellable } from './latest.ts'

/**
 * Starts one call in `ms` at most, and never two at once. Calls that arrive in between share the
 * next run, which gets the newest input. So the last input is always sent, and sent last.
 */
export function throttle<Input = void, T = unknown>(
  call: Call<Input, T>,
  ms = 300,
  { clock = systemClock }: ClockOption = {},
): Cancellable<Input, T> {
  checkNumber({ ms })
  const unsettled = new Map<AbortController, Promise<T>>()
  let waiting: { input: Input; result: Promise<T> } | undefined
  let previous: Promise<unknown> = Promise.resolve()
  let lastStart = -Infinity

  async function start(controller: AbortController): Promise<T> {
    const { signal } = controller
    try {
      await previous
      const wait = Math.min(ms, lastStart + ms - clock.now())
      if (wait > 0) await sleep(wait, signal, clock)
      signal.throwIfAborted()
      const { input } = waiting!
      waiting = undefined
      lastStart = clock.now()
      return await untilAborted(Promise.resolve(call(input, { signal })), signal)
    } finally {
      unsettled.delete(controller)
    }
  }

  function run(input: Input): Promise<T> {
    if (waiting) return Object.assign(waiting, { input }).result
    const controller = new AbortController()
    const ended = start(controller)
    previous = ended.catch(noop)
    // A promise of the callers' own, so that a failure which they ignore is still reported.
    const result = ended.then((value) => value)
    unsettled.set(controller, result)
    waiting = { input, result }
    return result
  }

  function cancel(): void {
    waiting = undefined
    for (const [controller, result] of unsettled) {
      result.catch(noop)
      controller.abort()
    }
  }
  return Object.assign(run, { cancel })
}
