import type { ApiRequest, ApiResponse } from '@seawall/api-client'
import type { Switches } from '../types.ts'

/** A switch that fails a request, as opposed to one that delays it. */
type FailingSwitch = Exclude<keyof Switches, 'delay'>

/** The switch that fails this request, if one does. */
export function failingSwitch(switches: Switches, request: ApiRequest): FailingSwitch | undefined {
  if (switches.offline) return 'offline'
  if (switches.restart) return 'restart'
  if (Math.random() < switches.failures) return 'failures'
  return switches.expiredToken && request.signIn ? 'expiredToken' : undefined
}

function refusal({ url }: ApiRequest, status: number, message: string): ApiResponse {
  const headers = new Headers({ 'content-type': 'application/json' })
  return { status, headers, url, data: { message } }
}

/** Answers or throws, as a transport would that met the real fault. */
export function simulate(name: FailingSwitch, request: ApiRequest): ApiResponse {
  if (name === 'failures') return refusal(request, 503, 'Failed by the devtools.')
  if (name === 'expiredToken') return refusal(request, 401, 'Expired by the devtools.')
  throw new TypeError('Failed to fetch')
}
