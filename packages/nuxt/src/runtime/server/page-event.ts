import type { IncomingMessage, ServerResponse } from 'node:http'
import { CookieJar } from './cookie-jar.ts'
import { forBrowser, readSetCookie } from './set-cookie.ts'
import type { Cookies } from './with-cookies.ts'

/** What we use of h3's event for a page. */
export interface PageEvent {
  node: { req: IncomingMessage; res: ServerResponse }
  headers: Headers
  context: { cache?: unknown; _nitro?: { routeRules?: { cache?: unknown; isr?: unknown } } }
}

const cacheHeaders = ['cache-control', 'cdn-cache-control']

/** Whether Nitro or a CDN will show this render to other visitors too. */
function isShared({ context, node }: PageEvent): boolean {
  const rules = context._nitro?.routeRules
  if (context.cache || rules?.cache || rules?.isr) return true
  return cacheHeaders.some((name) => {
    const directives = String(node.res.getHeader(name))
    return /public|max-?age=0*[1-9]/i.test(directives) && !/private|no-store/i.test(directives)
  })
}

/** The visitor's own word. It only decides the attributes of the cookies that they get back. */
function hostnameOf({ headers }: PageEvent): string {
  const host = headers.get('x-forwarded-host') ?? headers.get('host') ?? ''
  return host.split(',')[0]!.trim().replace(/:\d+$/, '').toLowerCase()
}

/** `useCookie`, `useFetch` and the render of an error page read the page's own request. */
function replaceRequestCookie(event: PageEvent, cookie = ''): void {
  event.node.req.headers.cookie = cookie
  event.headers.set('cookie', cookie)
}

/** The cookies of one render. A shared page has no visitor: it gets none, and sets none. */
export function visitorCookies(event: PageEvent, serverBase: URL, browserBase: string): Cookies {
  const isPersonal = !isShared(event)
  const jar = new CookieJar(isPersonal ? event.node.req.headers.cookie : undefined)
  const places = { serverBase, browserBase, pageHostname: hostnameOf(event) }

  return {
    headerFor: (url) => jar.headerFor(new URL(url).pathname),
    receive(line, url) {
      const cookie = readSetCookie(line, url, serverBase)
      if (!cookie) return
      jar.set(cookie)
      if (!isPersonal) return
      replaceRequestCookie(event, jar.headerFor('/'))
      const { res } = event.node
      if (!res.headersSent) res.appendHeader('set-cookie', forBrowser(cookie, places))
    },
  }
}
