import type { Interceptor } from '@seawall/api-client'

/**
 * An effect, such as the fetcher of `useResource`, follows each ref that is read before its first
 * `await`. The other interceptors read and write refs, so without this each call would restart it.
 */
export const untrack: Interceptor = async (request, next) => {
  await Promise.resolve()
  return next(request)
}
