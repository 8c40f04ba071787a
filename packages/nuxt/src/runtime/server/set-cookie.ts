import { parseSetCookie } from 'cookie-es'
import { isPath, isWithin, withoutClosingSlash } from '../base-url.ts'

export interface ApiCookie {
  name: string
  /** `name=value`, as the API wrote it. */
  pair: string
  /** In the server's URLs. One that does not lie below the base URL becomes `/`. */
  path: string
  domain?: string
  isExpired: boolean
  /** All but Domain and Path, as the API wrote them. */
  attributes: string[]
}

export interface Places {
  serverBase: URL
  browserBase: string
  pageHostname: string
}

/** What a browser assumes: the folder of the URL that set the cookie. */
function defaultPath(url: string): string {
  const { pathname } = new URL(url)
  return pathname.slice(0, pathname.lastIndexOf('/')) || '/'
}

export function readSetCookie(line: string, url: string, serverBase: URL): ApiCookie | undefined {
  const parsed = parseSetCookie(line, { decode: false })
  if (!parsed) return
  const [pair = '', ...attributes] = line.split(';').map((part) => part.trim())
  const path = parsed.path?.startsWith('/') ? parsed.path : defaultPath(url)
  const { name, domain, maxAge, expires } = parsed
  return {
    name,
    pair,
    path: isWithin(path, withoutClosingSlash(serverBase.pathname)) ? path : '/',
    domain: domain?.replace(/^\./, '').toLowerCase(),
    isExpired: maxAge === undefined ? !!expires && expires.getTime() <= Date.now() : maxAge <= 0,
    attributes: attributes.filter((part) => part && !/^(domain|path)\s*(=|$)/i.test(part)),
  }
}

const isInDomain = (hostname: string, domain: string): boolean =>
  hostname === domain || hostname.endsWith(`.${domain}`)

/** The same place in the browser's URLs. A cookie that only renders will use must come with every page. */
function browserPath(path: string, domain: string | undefined, places: Places): string {
  const { serverBase, browserBase, pageHostname } = places
  const base = new URL(browserBase, serverBase)
  const apiHostname = isPath(browserBase) ? pageHostname : base.hostname
  const reachesApi = domain ? isInDomain(apiHostname, domain) : apiHostname === pageHostname
  if (path === '/' || !reachesApi) return '/'
  const below = path.slice(withoutClosingSlash(serverBase.pathname).length)
  return withoutClosingSlash(base.pathname) + below || '/'
}

/** The Set-Cookie line for the page's answer. A browser refuses a Domain that is not the page's. */
export function forBrowser(cookie: ApiCookie, places: Places): string {
  const domain =
    cookie.domain && isInDomain(places.pageHostname, cookie.domain) ? cookie.domain : undefined
  return [
    cookie.pair,
    `Path=${browserPath(cookie.path, domain, places)}`,
    ...(domain ? [`Domain=${domain}`] : []),
    ...cookie.attributes,
  ].join('; ')
}
