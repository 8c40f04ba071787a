import { CookieJar } from './cookie-jar.ts'
import { setRequestHeader, type PageEvent } from './page-event.ts'
import { forBrowser, readSetCookie, type Places } from './set-cookie.ts'
import { isShared } from './shared-page.ts'
import type { Cookies } from './with-cookies.ts'

/** The visitor's own word. It only decides the attributes of the cookies that they get back. */
function hostnameOf({ headers }: PageEvent): string {
  const host = headers.get('x-forwarded-host') ?? headers.get('host') ?? ''
  return host.split(',')[0]!.trim().replace(/:\d+$/, '').toLowerCase()
}

interface Visit {
  isPersonal: boolean
  jar: CookieJar
}

/** The cookies of one render. A shared page has no visitor: it gets none, and sets none. */
export class VisitorCookies implements Cookies {
  /** Whether a cookie of the visitor's has gone to the API, or is on its way to the browser. */
  wereUsed = false
  readonly #event: PageEvent
  readonly #places: Places
  #visit: Visit | undefined

  constructor(event: PageEvent, serverBase: URL, browserBase: string) {
    this.#event = event
    this.#places = { serverBase, browserBase, pageHostname: hostnameOf(event) }
  }

  headerFor(url: string): string | undefined {
    const { isPersonal, jar } = this.#begin()
    const header = jar.headerFor(new URL(url).pathname)
    if (isPersonal && header) this.wereUsed = true
    return header
  }

  receive(line: string, url: string): void {
    const cookie = readSetCookie(line, url, this.#places.serverBase)
    if (!cookie) return
    const { isPersonal, jar } = this.#begin()
    jar.set(cookie)
    if (!isPersonal) return
    this.wereUsed = true
    setRequestHeader(this.#event, 'cookie', jar.headerFor('/') ?? '')
    const { res } = this.#event.node
    if (!res.headersSent) res.appendHeader('set-cookie', forBrowser(cookie, this.#places))
  }

  /** Decided at the first call, because a page may set its `Cache-Control` itself. */
  #begin(): Visit {
    if (!this.#visit) {
      const isPersonal = !isShared(this.#event)
      const brought = isPersonal ? this.#event.node.req.headers.cookie : undefined
      this.#visit = { isPersonal, jar: new CookieJar(brought) }
    }
    return this.#visit
  }
}
