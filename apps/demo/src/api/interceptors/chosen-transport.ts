import type { Interceptor, Transport } from '@seawall/api-client'

export type TransportName = 'fetch' | 'axios'

let wanted: TransportName = 'fetch'
let axios: Transport | undefined

/** For the Storm panel. Only a visitor who chooses axios loads it, and calls use fetch until then. */
export async function chooseTransport(name: TransportName): Promise<void> {
  wanted = name
  if (name !== 'axios') return
  const { axiosTransport } = await import('@seawall/api-client/axios')
  axios ??= axiosTransport()
}

export const applyChosenTransport: Interceptor = (request, next) =>
  next(wanted === 'axios' && axios ? { ...request, transport: axios } : request)
applyChosenTransport.affects = 'response'
