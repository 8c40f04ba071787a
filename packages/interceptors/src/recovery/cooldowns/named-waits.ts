import type { ApiError, ApiRequest, ApiResponse, Interceptor, Next } from '@seawall/api-client'
import type { Clock } from '@seawall/resilience'
import { afterIdentity, isIdentityFinal } from '../../affects.ts'
import { withLastStep } from '../../request.ts'
import { originOf, withoutQuery } from '../../destination/destination.ts'
import { Registry } from '../../destination/registry.ts'
import { credentialOf } from '../../destination/credential.ts'
import { Cooldowns } from './cooldowns.ts'

/** So many different cooldowns, with no success between, show that the server means more than one path. */
const cooldownsToWiden = 5

/** From the narrowest to the widest. */
type Keys = [path: string, credential: string, origin: string]

function keysOf(request: ApiRequest, dependency: string | undefined): Keys {
  const { method, url } = request
  const [origin, credential] = [originOf(url), credentialOf(request)]
  const path = dependency ?? `${method} ${withoutQuery(url)}`
  return [`path ${path} ${credential}`, `${origin} ${credential}`, origin]
}

/** Which calls a wait that the server has named holds: at first only those to its path, with its credential. */
export class NamedWaits {
  readonly #cooldowns: Cooldowns
  /** For a credential or an origin, the paths that were told to wait since its last success. */
  readonly #streaks = new Registry<Set<string>>()

  constructor(clock: Clock) {
    this.#cooldowns = new Cooldowns(clock)
  }

  /** Waits out the request's cooldowns, sends it, and notes what its answer asks. Fails at once on a wait past `latest`. */
  send(
    request: ApiRequest,
    next: Next,
    dependency: string | undefined,
    latest: number,
  ): Promise<ApiResponse> {
    const step: Interceptor = async (ready, send) => {
      const cooldowns = this.#cooldowns
      if (cooldowns.areAny) await cooldowns.waitOut(keysOf(ready, dependency), ready, latest)
      else if (this.#streaks.size > 0) this.#streaks.clear()
      try {
        const response = await send(ready)
        if (this.#streaks.size > 0)
          for (const key of keysOf(ready, dependency)) this.#streaks.delete(key)
        return response
      } catch (error) {
        this.#note(Object(error) as ApiError, ready, dependency)
        throw error
      }
    }
    // A later interceptor may yet add the credential, and an earlier one's last step may answer from a cache.
    const isReady = !request.beforeSend && isIdentityFinal(request, next)
    return isReady ? step(request, next) : next(withLastStep(request, afterIdentity(step)))
  }

  #note(error: ApiError, request: ApiRequest, dependency: string | undefined): void {
    const { kind, status, retryAfter, response } = error
    // A redirect's answer is another URL's, and asks nothing of this one.
    if (!retryAfter || !response || response.redirected) return
    if (kind !== 'rate-limited' && status !== 503) return
    const [path, credential, origin] = keysOf(request, dependency)
    // Without Retry-After, a 503's wait comes from a quota, which is one credential's.
    const isForAll = status === 503 && response.headers.has('retry-after')
    const wide = isForAll ? origin : credential
    const refusal = status === 503 ? 'unavailable' : 'rate-limited'
    this.#cooldowns.begin(path, retryAfter, { kind: refusal, isWide: false })

    const streak = this.#streaks.obtain(wide, () => new Set())
    if (streak.size < cooldownsToWiden) streak.add(path)
    if (streak.size >= cooldownsToWiden) {
      this.#cooldowns.begin(wide, retryAfter, { kind: refusal, isWide: true })
    }
  }
}
