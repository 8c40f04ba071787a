import type { ApiRequest, ApiResponse } from '@seawall/api-client'
import { sleep } from '@seawall/resilience'
import type { Switches } from '../types.ts'

function refusal({ url }: ApiRequest, status: number, message: string): ApiResponse {
  const headers = new Headers({ 'content-type': 'application/json' })
  return { status, headers, url, data: { message } }
}

/** Waits, fails or answers as the switches say. Nothing where the request may leave. */
export async function madeUpAnswer(
  switches: Switches,
  request: ApiRequest,
): Promise<ApiResponse | undefined> {
  if (switches.delay > 0) await sleep(switches.delay, request.signal)
  if (switches.offline || switches.restart) throw new TypeError('Failed to fetch')
  if (Math.random() < switches.failures) return refusal(request, 503, 'Failed by the devtools.')
  const isExpired = switches.expiredToken && request.signIn
  return isExpired ? refusal(request, 401, 'Expired by the devtools.') : undefined
}
