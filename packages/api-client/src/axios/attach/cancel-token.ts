import type { CancelToken } from 'axios'
import { anySignal } from '../../call/any-signal.ts'

/** axios has these on a token, but not in the types of every version. */
interface Subscribable {
  subscribe: (listener: () => void) => void
  unsubscribe: (listener: () => void) => void
}

/** A `cancelToken` as a signal, so that it also ends the waits between attempts. */
export function linkToken(
  token: CancelToken,
  signal: AbortSignal | undefined,
): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const source = token as unknown as Subscribable
  source.subscribe(abort)
  return {
    signal: anySignal(signal, controller.signal),
    release: () => source.unsubscribe(abort),
  }
}
