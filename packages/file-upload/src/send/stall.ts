export interface StallOptions {
  /**
   * How many milliseconds may pass with no byte sent and no answer, or `false` for no limit.
   * It takes the place of the client's `timeout`, which a large file would outlast.
   * @default 30_000
   */
  stallTimeout?: number | false
}

/** A longer delay overflows `setTimeout`, which then fires at once. */
const longestDelay = 2 ** 31 - 1

/**
 * Runs `task` with a signal that aborts when the caller's does, or with a TimeoutError once
 * `advance` has not been called for `limit` milliseconds.
 */
export async function watchForStall<T>(
  task: (signal: AbortSignal, advance: () => void) => Promise<T>,
  signal?: AbortSignal,
  limit: number | false = 30_000,
): Promise<T> {
  const controller = new AbortController()
  const abort = (): void => controller.abort(signal!.reason)
  const expire = (): void =>
    controller.abort(new DOMException(`The upload stalled for ${limit} ms.`, 'TimeoutError'))
  let timer: ReturnType<typeof setTimeout> | undefined
  let isRunning = true
  function advance(): void {
    clearTimeout(timer)
    if (isRunning && limit !== false) timer = setTimeout(expire, Math.min(limit, longestDelay))
  }

  if (signal?.aborted) abort()
  signal?.addEventListener('abort', abort)
  advance()
  try {
    return await task(controller.signal, advance)
  } finally {
    isRunning = false
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  }
}
