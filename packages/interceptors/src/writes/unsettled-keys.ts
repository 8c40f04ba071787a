import {
  isApiError,
  type ApiError,
  type ApiRequest,
  type ApiResponse,
  type Next,
} from '@seawall/api-client'
import { affecting } from '../affects.ts'
import { Registry } from '../destination/registry.ts'
import { withLastStep } from '../request.ts'

/** How Stripe, the IETF draft and the common middlewares word a key whose first request still runs. */
const stillRunning =
  /in[ _-]?(progress|flight)|key[ _-]in[ _-]use|outstanding|concurrent|(still|being|currently) (running|process)/i

function saysStillRunning({ retryAfter, code, message, problem }: ApiError): boolean {
  return retryAfter !== undefined || stillRunning.test(`${code} ${message} ${problem?.title}`)
}

/**
 * Tells a 409 for a key that an earlier call is still running from a plain conflict: by the answer,
 * or because that call was made here. Its outcome is then unknown, which makes the retry loop wait it out.
 */
export class UnsettledKeys {
  /** For each key, the calls that are under way or have ended without a clear answer. */
  readonly #calls = new Registry<number>()

  async run(key: string, request: ApiRequest, next: Next): Promise<ApiResponse> {
    const earlier = this.#calls.get(key) ?? 0
    let isRunning = false
    const notice = affecting('nothing', (ready, send) =>
      send(ready).catch((error: unknown) => {
        if (!isApiError(error)) throw error
        isRunning ||= error.status === 409 && (earlier > 0 || saysStillRunning(error))
        error.outcomeUnknown ||= isRunning
        throw error
      }),
    )
    this.#calls.put(key, earlier + 1)
    try {
      const response = await next(withLastStep(request, notice))
      this.#calls.delete(key)
      return response
    } catch (error) {
      if (isRunning && isApiError(error)) error.outcomeUnknown = true
      if (!(error as ApiError | undefined)?.outcomeUnknown) this.#settle(key)
      throw error
    }
  }

  #settle(key: string): void {
    const left = (this.#calls.get(key) ?? 1) - 1
    if (left > 0) this.#calls.put(key, left)
    else this.#calls.delete(key)
  }
}
