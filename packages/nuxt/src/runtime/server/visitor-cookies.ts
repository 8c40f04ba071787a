import { parse } from 'cookie-es'
import type { PageCookies } from '../cookies/page-cookies.ts'
import { CookieJar } from './cookie-jar.ts'
import {
  requestHeader,
  responseHeaders,
  setRequestHeader,
  setResponseHeader,
  type PageEvent,
} from './nitro.ts'
import { pageHost } from './page-address.ts'
import { forBrowser, readSetCookie, type Places } from './set-cookie.ts'
import { isShared } from './shared-page.ts'
import type { Cookies } from './with-cookies.ts'

/** By name, as they are written in a header. */
type Values = Record<string, string | undefined>

const valuesIn = (header = ''): Values => parse(header, { decode: (value) => value })

/** The cookies of one render. A shared page has no visitor: it gets none, and sets none. */
export class VisitorCookies implements Cookies, PageCookies {
  /** Whether anything of the visitor's has shaped the page, or a cookie is on its way to them. */
  wereUsed = false
  readonly #event: PageEvent
  readonly #places: Places
  readonly #visitors: CookieJar
  /** What the API sets while a shared page renders. */
  readonly #nobodys = new CookieJar()
  readonly #readAssigned: () => Values | undefined
  #assigned: Values
  readonly #knownLines = new Set<string>()

  /** `readAssigned` gives the values of `useCookie`, which Nuxt writes out only after the render. */
  constructor(
    event: PageEvent,
    serverBase: URL,
    browserBase: string,
    readAssigned: () => Values | undefined = () => undefined,
  ) {
    const brought = requestHeader(event, 'cookie')
    this.#event = event
    this.#places = { serverBase, browserBase, pageHostname: pageHost(event).replace(/:\d+$/, '') }
    this.#visitors = new CookieJar(brought)
    this.#assigned = valuesIn(brought)
    this.#readAssigned = readAssigned
  }

  /** Asked at each use, because a page may set its `Cache-Control` itself. */
  get isPersonal(): boolean {
    return this.wereUsed || !isShared(this.#event)
  }

  headerFor(url: string): string | undefined {
    const jar = this.#jar()
    const header = jar.headerFor(new URL(url).pathname)
    if (header && jar === this.#visitors) this.wereUsed = true
    return header
  }

  receive(line: string, url: string): void {
    const cookie = readSetCookie(line, url, this.#places.serverBase)
    if (!cookie) return
    const jar = this.#jar()
    jar.set(cookie)
    if (jar === this.#visitors) this.#passOn(forBrowser(cookie, this.#places))
  }

  names(): string[] {
    return Object.keys(valuesIn(this.#jar().headerFor('/')))
  }

  get(name: string): string | undefined {
    const jar = this.#jar()
    const value = valuesIn(jar.headerFor('/'))[name]
    if (value !== undefined && jar === this.#visitors) this.wereUsed = true
    return value
  }

  set(line: string): void {
    if (this.#jar() !== this.#visitors) return
    this.#take(line)
    this.#passOn(line)
  }

  #jar(): CookieJar {
    if (!this.isPersonal) return this.#nobodys
    this.#takeWhatTheAppSet()
    return this.#visitors
  }

  #takeWhatTheAppSet(): void {
    for (const line of this.#outgoingLines()) {
      if (!this.#knownLines.has(line)) this.#take(line)
      this.#knownLines.add(line)
    }
    const assigned = { ...(this.#readAssigned() ?? this.#assigned) }
    for (const name of Object.keys({ ...this.#assigned, ...assigned })) {
      const value = assigned[name]
      const pair = `${name}=${value ?? ''}`
      // Nuxt also copies what the API has set, whatever its path.
      if (value === this.#assigned[name] || this.#visitors.hasReceived(pair)) continue
      this.#take(`${pair}; Path=/${value === undefined ? '; Max-Age=0' : ''}`)
    }
    this.#assigned = assigned
  }

  #take(line: string): void {
    const { serverBase } = this.#places
    const cookie = readSetCookie(line, serverBase.origin, serverBase)
    if (cookie) this.#visitors.set(cookie)
  }

  #passOn(line: string): void {
    this.wereUsed = true
    this.#knownLines.add(line)
    setRequestHeader(this.#event, 'cookie', this.#visitors.headerFor('/') ?? '')
    setResponseHeader(this.#event, 'set-cookie', [...this.#outgoingLines(), line])
  }

  #outgoingLines(): string[] {
    return responseHeaders(this.#event)['set-cookie'] ?? []
  }
}
