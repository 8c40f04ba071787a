import { ApiError, type ApiRequest } from '@seawall/api-client'
import { sleep, type Clock } from '@seawall/resilience'
import { assertSameSignIn, contextKeys } from '../../context-keys.ts'
import { Registry } from '../../destination/registry.ts'

interface Terms {
  /** That of the error for a call which cannot wait so long. */
  readonly kind: 'rate-limited' | 'unavailable'
  /** It holds many calls, which must not all set off in the same instant. */
  readonly isWide: boolean
}

interface Cooldown extends Terms {
  readonly end: number
}

/** After this long a call asks again, whatever the server said. */
const longestCooldown = 3_600_000

/** Waits that servers have named, each under a key for the calls that it holds. */
export class Cooldowns {
  readonly #running = new Registry<Cooldown>()
  readonly #clock: Clock
  #lastEnd = 0

  constructor(clock: Clock) {
    this.#clock = clock
  }

  /** A quick check, so that a call seldom has to work out its keys. */
  get areAny(): boolean {
    if (this.#running.size > 0 && this.#clock.now() >= this.#lastEnd) this.#running.clear()
    return this.#running.size > 0
  }

  begin(key: string, ms: number, terms: Terms): void {
    const end = this.#clock.now() + Math.min(ms, longestCooldown)
    if (end > (this.#running.get(key)?.end ?? -Infinity)) this.#running.put(key, { ...terms, end })
    this.#lastEnd = Math.max(end, this.#lastEnd)
  }

  /** Waits until none of these keys has a cooldown. Fails at once if that is later than `latest`. */
  async waitOut(keys: readonly string[], request: ApiRequest, latest: number): Promise<void> {
    const clock = this.#clock
    // Another answer may lengthen a cooldown meanwhile.
    for (;;) {
      const [longest] = keys
        .flatMap((key) => this.#running.get(key) ?? [])
        .sort((one, other) => other.end - one.end)
      const retryAfter = longest ? Math.ceil(longest.end - clock.now()) : 0
      if (!longest || retryAfter <= 0) return
      if (longest.end > latest || contextKeys.fallback.get(request)) {
        const message = 'The server asked for a pause, so the call was not sent.'
        throw new ApiError(longest.kind, message, { retryAfter })
      }
      const spread = longest.isWide ? 1 + Math.random() / 10 : 1
      const delay = Math.min(retryAfter * spread, latest - clock.now() + 1)
      contextKeys.events.get(request)?.emit({ type: 'wait', reason: 'retry-after', delay })
      await sleep(delay, request.signal, clock)
      assertSameSignIn(request)
    }
  }
}
