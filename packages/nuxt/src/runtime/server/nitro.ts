// All that depends on the internals of Nitro 2 and h3 1.
import type { IncomingMessage, ServerResponse } from 'node:http'

/** What we use of h3's event for a page. Other files only pass it to the functions below. */
export interface PageEvent {
  /** `__unenv__` is the context of a call that was made within the process. */
  node: { req: IncomingMessage & { __unenv__?: Record<string, unknown> }; res: ServerResponse }
  headers: Headers
  context: { cache?: unknown; _nitro?: { routeRules?: { cache?: unknown; isr?: unknown } } }
}

type NitroFetch = (path: string, init: RequestInit & { context: object }) => Promise<Response>

export function requestHeader(event: PageEvent, name: string): string | undefined {
  return event.node.req.headers[name]?.toString()
}

/** `useCookie`, `useFetch`, server components and the error page all read the page's own request. */
export function setRequestHeader(event: PageEvent, name: string, value: string): void {
  event.node.req.headers[name] = value
  event.headers.set(name, value)
}

export function isOverTls(event: PageEvent): boolean {
  return 'encrypted' in event.node.req.socket && event.node.req.socket.encrypted === true
}

/** The lines of each header, by its lower-case name. */
export function responseHeaders({ node: { res } }: PageEvent): Record<string, string[]> {
  const linesOf = (name: string): string[] => [res.getHeader(name)!].flat().map(String)
  return Object.fromEntries(res.getHeaderNames().map((name) => [name, linesOf(name)]))
}

/** Without a value it removes the header. It does nothing once the headers have left. */
export function setResponseHeader(event: PageEvent, name: string, value?: string | string[]): void {
  const { res } = event.node
  if (res.headersSent) return
  if (value === undefined) res.removeHeader(name)
  else res.setHeader(name, value)
}

/** By a route rule for `swr`, `isr` or `cache`. */
export function isCachedByNitro({ context: { cache, _nitro } }: PageEvent): boolean {
  return !!(cache || _nitro?.routeRules?.cache || _nitro?.routeRules?.isr)
}

/** Whether this request was made by `fetchInProcess`. */
export function isInProcessCall(event: PageEvent): boolean {
  return !!event.node.req.__unenv__?.isSeawallCall
}

export async function fetchInProcess(
  event: PageEvent,
  path: string,
  init: RequestInit,
): Promise<Response> {
  const { native } = (globalThis as unknown as { $fetch: { native: NitroFetch } }).$fetch
  // Nitro reads no Blob.
  const body = init.body && new Uint8Array(await new Response(init.body).arrayBuffer())
  // The context brings a platform's bindings. `nuxt` is the state of this render.
  const context = { ...event.context, nuxt: undefined, isSeawallCall: true }
  return native(path, { ...init, body, context })
}
