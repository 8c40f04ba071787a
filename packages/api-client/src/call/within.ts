import { abortError, timeoutError } from '../errors/no-answer.ts'
import type { ApiError } from '../errors/api-error.ts'

export type Limit = 'timeout' | 'firstByteTimeout' | 'idleTimeout' | 'deadline'

export interface Timers {
  /** Starts a limit's timer, if the limit is set. One that is running starts again. */
  start: (limit: Limit, ms: number | false | undefined) => void
  stop: (limit: Limit) => void
}

export type Controller = Pick<AbortController, 'signal' | 'abort'>

export type Timer = ReturnType<typeof setTimeout>

/** A timer fires at once when it is set for longer. */
const longestTimer = 2 ** 31 - 1

export const setTimer = (callback: () => void, ms: number): Timer =>
  setTimeout(callback, Math.min(ms, longestTimer))

/**
 * Runs `work` with a signal that aborts when the given one does, or when a timer runs out. It
 * rejects then even if `work` ignores the signal, and leaves no timer or listener behind.
 */
export function within<T>(
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal, timers: Timers) => T | Promise<T>,
  controller: Controller = new AbortController(),
): Promise<T> {
  if (outer?.aborted) return Promise.reject(abortError(outer))

  return new Promise((resolve, reject) => {
    const running: Partial<Record<Limit, Timer>> = {}
    let isOver = false

    function release(): void {
      isOver = true
      for (const limit in running) stop(limit as Limit)
      outer?.removeEventListener('abort', onAbort)
    }
    function succeed(value: T): void {
      release()
      resolve(value)
    }
    function fail(error: unknown): void {
      release()
      reject(error)
    }
    function interrupt(error: ApiError): void {
      // The work is told first, so that it can settle whether anything was sent.
      controller.abort(error)
      fail(error)
    }
    function onAbort(): void {
      interrupt(abortError(outer!))
    }
    function stop(limit: Limit): void {
      if (running[limit] !== undefined) clearTimeout(running[limit])
    }
    function start(limit: Limit, ms: number | false | undefined): void {
      if (!ms || isOver) return
      const expire = (): void => interrupt(timeoutError(limit, ms))
      stop(limit)
      running[limit] = setTimer(expire, ms)
    }

    outer?.addEventListener('abort', onAbort)
    try {
      // A custom transport may answer, or throw, without a promise.
      Promise.resolve(work(controller.signal, { start, stop })).then(succeed, fail)
    } catch (error) {
      fail(error)
    }
  })
}
