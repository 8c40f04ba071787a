import { ApiError, type ApiRequest } from '@seawall/api-client'

export interface OriginsOption {
  /** The origins that get the header, such as `https://api.example.com`. */
  origins?: readonly string[]
}

export interface DependencyOption {
  /**
   * Names the dependency that a call goes to.
   * @default the origin plus the first path segment below the base URL
   */
  dependency?: (request: ApiRequest) => string
}

/** No parsing, for speed. A URL that is not in its normal form matches no origin, which is safe. */
export const originOf = (url: string): string => url.slice(0, `${url}/`.indexOf('/', 8))

/** The page's origin, or nothing on a server. */
export const pageOrigin = (): string | undefined =>
  (globalThis.location as Location | undefined)?.origin

export function invalid(option: string, reason: string): never {
  throw new ApiError('setup', `Invalid ${option}: ${reason}.`)
}

/** The origin that may be given a credential when no `origins` are listed. */
export function homeOrigin({ baseURL }: ApiRequest): string {
  return (
    (baseURL ? originOf(baseURL) : pageOrigin()) ??
    invalid('origins', 'without a baseURL or a page, they must be listed')
  )
}

/** Tells whether a call goes to one of `origins`, else to the `usual` one. Without that, any will do. */
export function originTest(
  origins: readonly string[] | undefined,
  usual?: (request: ApiRequest) => string | undefined,
): (request: ApiRequest) => boolean {
  const listed = origins?.map((origin) =>
    /^https?:\/\/[^*]+$/i.test(origin)
      ? new URL(origin).origin
      : invalid('origins', 'each must be like https://host'),
  )
  return (request) => {
    if (listed) return listed.includes(originOf(request.url))
    const origin = usual?.(request)
    return !origin || origin === originOf(request.url)
  }
}

export function dependencyOf({ url, baseURL }: ApiRequest): string {
  const base = baseURL?.replace(/\/?\?.*|\/$/, '')
  const start =
    (base && url.startsWith(base) && url[base.length] === '/' ? base : originOf(url)).length + 1
  const end = url.slice(start).search(/[/?]/)
  return end < 0 ? url : url.slice(0, start + end)
}
