import { fetchTransport, type ApiRequest, type Transport } from '@seawall/api-client'
import { fetchInProcess, isInProcessCall, type PageEvent } from './nitro.ts'

/**
 * Stands for the app itself, whose routes are called within the process. The name is reserved, so
 * it can reach no real host, and nothing that a visitor sends has a say in it.
 */
export const ownOrigin = 'http://nuxt.invalid'

export const isOwn = (url: string): boolean => url.startsWith(`${ownOrigin}/`)

async function callOwnRoute(url: string, init: RequestInit, event: PageEvent): Promise<Response> {
  // Nuxt renders a page for a path that no route has. That page would make the same call, without end.
  if (isInProcessCall(event)) {
    return Response.json({ message: 'A call to a route has reached a page.' }, { status: 404 })
  }
  const headers = { ...(init.headers as object), host: new URL(ownOrigin).host }
  return fetchInProcess(event, url.slice(ownOrigin.length), { ...init, headers })
}

/** Sends calls for `ownOrigin` to Nitro's routes and route rules, and the rest to `network`. */
export function withOwnRoutes(network: Transport, event: PageEvent): Transport {
  // A route may redirect to another origin.
  const own = fetchTransport((url, init) =>
    isOwn(url as string) ? callOwnRoute(url as string, init!, event) : fetch(url, init),
  )
  const transport = (request: ApiRequest): ReturnType<Transport> =>
    isOwn(request.url) ? own(request) : network(request)
  return Object.assign(transport, { settings: network.settings })
}
