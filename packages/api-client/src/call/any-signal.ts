/** `AbortSignal.any` refuses a polyfilled signal, which axios allows. */
function toNative(signal: AbortSignal): AbortSignal {
  if ((signal as unknown) instanceof AbortSignal) return signal
  const controller = new AbortController()
  const abort = (): void => controller.abort(signal.reason)
  if (signal.aborted) abort()
  else signal.addEventListener('abort', abort, { once: true })
  return controller.signal
}

/** A signal that aborts with the first of those that are given. */
export function anySignal(...signals: (AbortSignal | undefined)[]): AbortSignal {
  const given = signals.filter((signal) => !!signal).map(toNative)
  return given.length === 1 ? given[0]! : AbortSignal.any(given)
}
