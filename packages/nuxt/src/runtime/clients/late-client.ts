import type { ApiClient, ClientOptions } from '@seawall/api-client'

const methods = ['get', 'head', 'delete', 'post', 'put', 'patch', 'request'] as const

/**
 * A client whose options may be learnt after it has been handed out: `current` is asked at each
 * call. `resolveBase` completes the `baseURL` of each client that is extended from it.
 */
export function lateClient(
  current: () => ApiClient,
  resolveBase: (baseURL: string) => string,
): ApiClient {
  function extend(options: ClientOptions = {}): ApiClient {
    const more = options.baseURL ? { ...options, baseURL: resolveBase(options.baseURL) } : options
    let parent: ApiClient | undefined
    let extended: ApiClient
    return lateClient(() => {
      if (parent !== current()) extended = (parent = current()).extend(more)
      return extended
    }, resolveBase)
  }

  const calls = methods.map((name) => [
    name,
    (...args: unknown[]): unknown => Reflect.apply(current()[name], undefined, args),
  ])
  return {
    ...(Object.fromEntries(calls) as Pick<ApiClient, (typeof methods)[number]>),
    get interceptors() {
      return current().interceptors
    },
    extend,
  }
}
