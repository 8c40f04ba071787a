import { ApiError } from '@seawall/api-client'
import { sleep, type Clock } from '@seawall/resilience'

/** A server's request to be left alone, which holds for every call to that dependency. */
export interface Pause {
  until: number
  kind: 'rate-limited' | 'unavailable'
}

export const noPause = (): Pause => ({ until: 0, kind: 'rate-limited' })

export const now = (clock?: Clock): number => (clock ?? Date).now()

/** Waits until the pause is over. Fails at once if that is later than `latest`. */
export async function waitOut(
  pause: Pause,
  latest: number,
  signal?: AbortSignal,
  clock?: Clock,
): Promise<void> {
  for (let retryAfter; (retryAfter = pause.until - now(clock)) > 0;) {
    if (pause.until > latest) {
      throw new ApiError(pause.kind, 'The server asked for a pause, so the call was not sent.', {
        retryAfter,
      })
    }
    // The calls that wait must not all set off in the same instant.
    await sleep(
      Math.min(retryAfter * (1 + Math.random() / 10), latest - now(clock) + 1),
      signal,
      clock,
    )
  }
}
