import type { ApiRequest } from '@seawall/api-client'

/** The first path segment below `/api`, which is also the server's name for it. */
export function dependencyOf({ url }: Pick<ApiRequest, 'url'>): string {
  return new URL(url).pathname.split('/')[2] ?? ''
}
