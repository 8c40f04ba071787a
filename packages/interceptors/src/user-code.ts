import { ApiError, isApiError } from '@seawall/api-client'

/** The error for a function of the app's that threw. What it threw may hold a secret, so only its words are kept. */
export function userCodeFailure(name: string, error: unknown): ApiError {
  const cause = isApiError(error) ? error : new Error((Object(error) as Error).message)
  return new ApiError('setup', `${name} threw, so the call was not sent.`, { cause })
}

/** Waits for the app's own promise, for `limit` ms at most. */
export function bounded<T>(name: string, promise: PromiseLike<T>, limit: number): Promise<T> {
  return new Promise((resolve, reject) => {
    const expire = (): void =>
      reject(new ApiError('timeout', `${name} did not end within ${limit} ms.`))
    const timer = limit < Infinity ? setTimeout(expire, limit) : undefined
    void promise.then(resolve, reject).then(() => clearTimeout(timer))
  })
}

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function'

/** Gets a token from the app, and ends in an `ApiError` when that throws or hangs. */
export async function askForToken<T>(get: () => T | PromiseLike<T>, limit: number): Promise<T> {
  try {
    const token = get()
    return isPromise(token) ? await bounded('getToken', token, limit) : token
  } catch (error) {
    if (!isApiError(error)) throw userCodeFailure('getToken', error)
    // The call itself was not sent, whatever became of the request for its token.
    const { kind, message, status, code, retryAfter } = error
    throw new ApiError(kind, message, { status, code, retryAfter, cause: error })
  }
}
