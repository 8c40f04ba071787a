import { ApiError } from '@seawall/api-client'
import { sleep, type Clock } from '@seawall/resilience'
import { Registry } from '../../destination/registry.ts'
import type { NotedRequest } from '../../request.ts'
import { credentialOf } from './credential.ts'

/** `rate-limited` holds for the credential that met it, and `unavailable` for everybody. */
type PauseKind = 'rate-limited' | 'unavailable'

/** After this long a call asks again, whatever the server said. */
const longestPause = 3_600_000

const keyOf = (kind: PauseKind, dependency: string, request: NotedRequest): string =>
  kind === 'unavailable' ? dependency : `${dependency} ${credentialOf(request)}`

/** Servers' requests to be left alone, for each dependency. */
export class Pauses {
  readonly #ends = new Registry<number>()
  readonly #clock: Clock
  #lastEnd = 0

  constructor(clock: Clock) {
    this.#clock = clock
  }

  /** A quick check, so that a call seldom has to work out its credential. */
  get areAny(): boolean {
    if (this.#ends.size > 0 && this.#clock.now() >= this.#lastEnd) this.#ends.clear()
    return this.#ends.size > 0
  }

  begin(kind: PauseKind, dependency: string, request: NotedRequest, ms: number): void {
    const key = keyOf(kind, dependency, request)
    const end = this.#clock.now() + Math.min(ms, longestPause)
    this.#ends.put(key, Math.max(end, this.#ends.get(key) ?? 0))
    this.#lastEnd = Math.max(end, this.#lastEnd)
  }

  /** Waits until the pause is over. Fails at once if that is later than `latest`. */
  async waitOut(
    kind: PauseKind,
    dependency: string,
    request: NotedRequest,
    latest: number,
  ): Promise<void> {
    const clock = this.#clock
    const key = keyOf(kind, dependency, request)
    // Another answer may lengthen the pause meanwhile.
    for (;;) {
      const end = this.#ends.get(key) ?? 0
      const retryAfter = end - clock.now()
      if (retryAfter <= 0) return
      if (end > latest) {
        const message = 'The server asked for a pause, so the call was not sent.'
        throw new ApiError(kind, message, { retryAfter })
      }
      // The calls that wait must not all set off in the same instant.
      const delay = Math.min(retryAfter * (1 + Math.random() / 10), latest - clock.now() + 1)
      request.story?.tell({ type: 'wait', reason: 'retry-after', delay })
      await sleep(delay, request.signal, clock)
    }
  }
}
