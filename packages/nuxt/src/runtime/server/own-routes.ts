import { fetchTransport, type ApiRequest, type Transport } from '@seawall/api-client'
import type { PageEvent } from './page-event.ts'

/**
 * Stands for the app itself, whose routes are called within the process. The name is reserved, so
 * it can reach no real host, and nothing that a visitor sends has a say in it.
 */
export const ownOrigin = 'http://nuxt.invalid'

type NitroFetch = (path: string, init: RequestInit & { context: object }) => Promise<Response>

const isOwn = (url: string): boolean => url.startsWith(`${ownOrigin}/`)

async function callOwnRoute(url: string, init: RequestInit, event: PageEvent): Promise<Response> {
  // Nuxt renders a page for a path that no route has. That page would make the same call, without end.
  if (event.node.req.__unenv__?.isSeawallCall) {
    return Response.json({ message: 'A call to a route has reached a page.' }, { status: 404 })
  }
  const { native } = (globalThis as unknown as { $fetch: { native: NitroFetch } }).$fetch
  const headers = { ...(init.headers as object), host: new URL(ownOrigin).host }
  // Nitro reads no Blob.
  const body = init.body && new Uint8Array(await new Response(init.body).arrayBuffer())
  // The context brings a platform's bindings. `nuxt` is the state of this render.
  const context = { ...event.context, nuxt: undefined, isSeawallCall: true }
  return native(url.slice(ownOrigin.length), { ...init, headers, body, context })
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
