import type { ApiRequest, ApiResponse, Transport } from '@seawall/api-client'
import { sleep } from '@seawall/resilience'
import { toRaw } from 'vue'
import type { Switches } from '../types.ts'

function madeUp({ url }: ApiRequest, status: number, message: string): ApiResponse {
  const headers = new Headers({ 'content-type': 'application/json' })
  return { status, headers, url, data: { message } }
}

/** A transport that fails as the switches say, so that errors and time limits are those of a real fault. */
export function obeying(switches: Switches, transport: Transport): Transport {
  // Raw, so that an effect which makes a call does not come to depend on a switch.
  const now = toRaw(switches)
  return async (request) => {
    if (now.delay > 0) await sleep(now.delay, request.signal)
    if (now.offline || now.restart) throw new TypeError('Failed to fetch')
    if (Math.random() < now.failures) return madeUp(request, 503, 'Failed by the devtools.')
    if (now.expiredToken && request.signIn) return madeUp(request, 401, 'Expired by the devtools.')
    return transport(request)
  }
}
