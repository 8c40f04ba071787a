import type { IncomingMessage, ServerResponse } from 'node:http'

/** What we use of h3's event for a page. */
export interface PageEvent {
  /** `__unenv__` is the context of a call that was made within the process. */
  node: { req: IncomingMessage & { __unenv__?: Record<string, unknown> }; res: ServerResponse }
  headers: Headers
  context: { cache?: unknown; _nitro?: { routeRules?: { cache?: unknown; isr?: unknown } } }
}

/** `useCookie`, `useFetch`, server components and the error page all read the page's own request. */
export function setRequestHeader(event: PageEvent, name: string, value: string): void {
  event.node.req.headers[name] = value
  event.headers.set(name, value)
}
