import type { ApiClient } from '@seawall/api-client'
import type { CallCacheOptions } from '@seawall/interceptors'

export interface Reading {
  version: number
  source?: string
  isStale?: boolean
}

/** Reads a number that each POST to the same path raises. The server allows caching it. */
export async function readVersion(api: ApiClient, options?: CallCacheOptions): Promise<Reading> {
  const { data, cache } = await api.request<{ version: number }>({
    url: '/lab/version',
    query: { cacheControl: 'max-age=60' },
    cache: options,
  })
  return { version: data.version, source: cache?.source, isStale: cache?.stale }
}
