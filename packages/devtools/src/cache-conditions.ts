import type { ApiRequest } from '@seawall/api-client'
import type { CacheInterceptor } from '@seawall/interceptors'
import type { Client } from './model.ts'

const conditions = ['if-none-match', 'if-modified-since']

function isStored(url: string, clients: Client[]): boolean {
  const [path] = url.split(/[?#]/)
  return clients.some(({ cache }) =>
    (cache as Partial<CacheInterceptor> | undefined)?.entries?.().some(({ url }) => url === path),
  )
}

/**
 * The request without the cache's question whether its copy still holds, to which curl would get an
 * empty 304. The cache asks only about what it has stored, and always with `cache-control`. It leaves
 * a request alone that has a condition of the app's own, and so does this.
 */
export function withoutCacheConditions(request: ApiRequest, clients: Client[]): ApiRequest {
  const { method, url, headers } = request
  const mayBeRevalidation =
    method === 'GET' && 'cache-control' in headers && conditions.some((name) => name in headers)
  if (!mayBeRevalidation || request.cache === false || !isStored(url, clients)) return request
  const kept = Object.entries(headers).filter(([name]) => !conditions.includes(name))
  return { ...request, headers: Object.fromEntries(kept) }
}
