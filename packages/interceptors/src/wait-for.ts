/** Waits for `start` to call back. If `signal` aborts first, it calls `cancel` and rejects with the reason. */
export function waitFor<T>(
  signal: AbortSignal | undefined,
  start: (done: (value: T) => void) => void,
  cancel?: () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    function onAbort(): void {
      cancel?.()
      reject(signal!.reason)
    }
    signal?.addEventListener('abort', onAbort)
    start((value) => {
      signal?.removeEventListener('abort', onAbort)
      resolve(value)
    })
  })
}
