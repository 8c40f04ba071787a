import { ApiError } from '../errors/api-error.ts'
import { abortError } from '../errors/no-answer.ts'
import type { ApiRequest } from '../exchange.ts'

type Limit = 'timeout' | 'firstByteTimeout' | 'deadline'

/** Starts the timer of one of the request's limits, if it is set, and returns a way to stop it. */
type StartTimer = (limit: Limit) => () => void

/** A timer fires at once when it is set for longer. */
const longestTimer = 2 ** 31 - 1

/**
 * Runs `work` with a signal that aborts when the request's does, or when a timer runs out. It
 * rejects then even if `work` ignores the signal, and leaves no timer or listener behind.
 */
export function within<T>(
  request: ApiRequest,
  work: (signal: AbortSignal, start: StartTimer) => Promise<T>,
): Promise<T> {
  const outer = request.signal
  if (outer?.aborted) return Promise.reject(abortError(outer))

  return new Promise((resolve, reject) => {
    const controller = new AbortController()
    const timers: ReturnType<typeof setTimeout>[] = []

    function release(): void {
      timers.forEach(clearTimeout)
      outer?.removeEventListener('abort', onAbort)
    }
    function fail(error: unknown): void {
      release()
      reject(error)
    }
    function stop(error: ApiError): void {
      fail(error)
      controller.abort(error)
    }
    function onAbort(): void {
      stop(abortError(outer!))
    }
    const start: StartTimer = (limit) => {
      const ms = request[limit]
      const expire = (): void =>
        stop(
          new ApiError(
            'timeout',
            `The call passed its ${limit} of ${ms} ms. Check your connection.`,
          ),
        )
      const timer = ms ? setTimeout(expire, Math.min(ms, longestTimer)) : undefined
      if (timer) timers.push(timer)
      return () => clearTimeout(timer)
    }

    outer?.addEventListener('abort', onAbort)
    // A stream outlives the call, and the caller's signal must still be able to end it.
    const outlives = outer && request.responseType === 'stream'
    const signal = outlives ? AbortSignal.any([controller.signal, outer]) : controller.signal
    try {
      // A custom transport may answer, or throw, without a promise.
      Promise.resolve(work(signal, start)).then((value) => {
        release()
        resolve(value)
      }, fail)
    } catch (error) {
      fail(error)
    }
  })
}
