import type { ApiError, Interceptor, Next } from '@seawall/api-client'
import { withLastStep, type NotedRequest } from '../../request.ts'
import { isSettled } from '../../roles.ts'
import type { Pauses } from './pauses.ts'

/** The wait that this answer asks of later calls. Another URL's answer asks nothing of this dependency. */
function askedBy(error: unknown): number | undefined {
  const { retryAfter, response, status } = Object(error) as ApiError
  return status === 0 || response?.redirected ? undefined : retryAfter
}

/**
 * One call's part in the server's pauses. Throttling belongs to a credential, so where a later
 * interceptor may add one, that part is played at the last step, on the request as it is sent.
 */
export class CallPauses {
  readonly #pauses: Pauses
  readonly #dependency: string
  readonly #latest: number
  readonly #seesCredential: boolean

  constructor(pauses: Pauses, dependency: string, latest: number, next: Next) {
    this.#pauses = pauses
    this.#dependency = dependency
    this.#latest = latest
    this.#seesCredential = isSettled(next)
  }

  async waitOut(request: NotedRequest): Promise<void> {
    await this.#pauses.waitOut('unavailable', this.#dependency, request, this.#latest)
    if (this.#seesCredential) await this.#waitOutThrottling(request)
  }

  prepare(request: NotedRequest): NotedRequest {
    return this.#seesCredential ? request : withLastStep(request, this.#lastStep())
  }

  hear(error: ApiError, request: NotedRequest): void {
    const wait = askedBy(error)
    if (wait && error.status === 503)
      this.#pauses.begin('unavailable', this.#dependency, request, wait)
    if (this.#seesCredential) this.#hearThrottling(error, request)
  }

  #lastStep(): Interceptor {
    return async (request, next) => {
      if (this.#pauses.areAny) await this.#waitOutThrottling(request)
      try {
        return await next(request)
      } catch (error) {
        this.#hearThrottling(error as ApiError, request)
        throw error
      }
    }
  }

  #waitOutThrottling(request: NotedRequest): Promise<void> {
    return this.#pauses.waitOut('rate-limited', this.#dependency, request, this.#latest)
  }

  #hearThrottling(error: ApiError, request: NotedRequest): void {
    const wait = askedBy(error)
    if (wait && error.kind === 'rate-limited') {
      this.#pauses.begin('rate-limited', this.#dependency, request, wait)
    }
  }
}
