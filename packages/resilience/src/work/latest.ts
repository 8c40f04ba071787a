import { sleep, systemClock, type ClockOption } from '../time/clock.ts'
import { checkNumber } from '../options.ts'
import { invoke } from '../policies/policy.ts'
import { noop, untilAborted } from '../time/signal.ts'

export type Call<Input, T> = (input: Input, context: { signal: AbortSignal }) => T | PromiseLike<T>

export interface Cancellable<Input, T> {
  (input: Input): Promise<T>
  /** Rejects what is waiting or running with an `AbortError`. Later calls work as before. */
  cancel(): void
}

/**
 * Each call aborts the one before, which rejects with an `AbortError` and never resolves late.
 * That rejection is expected, so it is not reported as unhandled.
 */
export function latest<Input = void, T = unknown>(call: Call<Input, T>): Cancellable<Input, T> {
  let current: { controller: AbortController; result: Promise<T> } | undefined

  function cancel(): void {
    const replaced = current
    current = undefined
    replaced?.result.catch(noop)
    replaced?.controller.abort()
  }

  function run(input: Input): Promise<T> {
    cancel()
    const controller = new AbortController()
    const { signal } = controller
    const work = Promise.resolve().then(() => {
      signal.throwIfAborted()
      return invoke((given: Input) => call(given, { signal }), input)
    })
    const result = untilAborted(work, signal).then(
      (value) => {
        signal.throwIfAborted()
        current = undefined
        return value
      },
      (error: unknown) => {
        signal.throwIfAborted()
        current = undefined
        throw error
      },
    )
    current = { controller, result }
    return result
  }
  return Object.assign(run, { cancel })
}

/** Like `latest`, and a call starts only once `ms` have passed without another. */
export function debounce<Input = void, T = unknown>(
  call: Call<Input, T>,
  ms = 300,
  { clock = systemClock }: ClockOption = {},
): Cancellable<Input, T> {
  checkNumber({ ms })
  return latest(async (input: Input, context) => {
    await sleep(ms, context.signal, clock)
    context.signal.throwIfAborted()
    return call(input, context)
  })
}
