import type { ApiRequest } from '@seawall/api-client'
import { invalid } from '../invalid.ts'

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
export function originOf(url: string): string {
  const end = url.indexOf('/', 'https://'.length)
  return end < 0 ? url : url.slice(0, end)
}

/** Nothing for what is no URL. */
export function resolveUrl(text: string, base: string): URL | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

/** The page's origin, or nothing on a server. */
export const pageOrigin = (): string | undefined =>
  (globalThis.location as Location | undefined)?.origin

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

export function withoutQuery(url: string): string {
  const end = url.indexOf('?')
  return end < 0 ? url : url.slice(0, end)
}

/** The origin plus the first path segment below the base URL. */
export function dependencyOf({ url, baseURL }: ApiRequest): string {
  const path = withoutQuery(url)
  let base = baseURL ? withoutQuery(baseURL) : ''
  if (base.endsWith('/')) base = base.slice(0, -1)
  const isBelowBase = base !== '' && path.startsWith(base) && path[base.length] === '/'
  const end = path.indexOf('/', (isBelowBase ? base : originOf(path)).length + 1)
  return end < 0 ? path : path.slice(0, end)
}
