import { isApiError, type ApiClient, type RequestOptions } from '@seawall/api-client'
import type { Problem } from '@seawall/demo-api/contract'
import { times } from '../runner/index.ts'

export interface Burst {
  admitted: number
  /** Of those, the ones that the server held back first. */
  slowed: number
  /** The limits that refused the rest. */
  refusedBy: string[]
}

/** Sends so many requests at once. */
export async function burst(
  api: ApiClient,
  count: number,
  options: Partial<RequestOptions> = {},
): Promise<Burst> {
  const seen: Burst = { admitted: 0, slowed: 0, refusedBy: [] }
  await times(count, async (call) => {
    try {
      // The URLs differ, because a browser sends identical reads one after another.
      const { headers } = await api.request({ url: '/lab/echo', query: { call }, ...options })
      seen.admitted++
      if (!headers.get('server-timing')?.includes('queue;dur=0.0')) seen.slowed++
    } catch (error) {
      if (!isApiError(error) || error.status !== 429) throw error
      const { scope = '' } = error.data as Problem
      if (!seen.refusedBy.includes(scope)) seen.refusedBy.push(scope)
    }
  })
  return seen
}
