export function noop(): void {}

let idle: AbortSignal | undefined

/**
 * Stands in when a caller gives no signal. It never aborts, so it drops the listeners that it is
 * given: one shared signal is then free, and cannot leak.
 */
export function idleSignal(): AbortSignal {
  return (idle ??= Object.assign(new AbortController().signal, { addEventListener: noop }))
}

/** Calls `listener` with the reason when `signal` aborts. Returns a function that stops listening. */
export function onAbort(
  signal: AbortSignal | undefined,
  listener: (reason: unknown) => void,
): () => void {
  if (!signal || signal === idle) return noop
  const notify = (): void => listener(signal.reason)
  signal.addEventListener('abort', notify)
  return () => signal.removeEventListener('abort', notify)
}

/** Settles as `promise` does, or rejects as soon as `signal` aborts. */
export function untilAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal || signal === idle) return promise
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, (reason) => {
      stopListening()
      reject(reason)
    })
    if (signal.aborted) reject(signal.reason)
    void promise.then(resolve, reject).then(stopListening)
  })
}
