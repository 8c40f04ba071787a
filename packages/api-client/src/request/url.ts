import { invalid } from '../errors/no-answer.ts'
import type { CallOptions } from '../options.ts'
import { isObject, isString } from '../shape.ts'
import { encodePairs, encodeValue } from './query.ts'

/** The page's address, or nothing on a server. */
export const pageUrl = (): string | undefined => (globalThis.location as Location | undefined)?.href

/** The errors never quote the URL, which may hold a secret. */
export function parseUrl(text: string, option: string, base = pageUrl()): URL {
  let url: URL
  try {
    url = new URL(text, base)
  } catch {
    invalid(
      option,
      base ? 'it is not a URL' : 'without a page, the URL or baseURL must be absolute',
    )
  }
  if (!/^https?:/.test(url.href) || url.username || url.password) {
    invalid(option, 'it must be http or https, with no user name or password')
  }
  return url
}

function fillPath(path: string, values: CallOptions['path']): string {
  return path.replace(/\{([\w.-]+)\}/g, (_, name: string) => {
    const option = `path parameter "${name}"`
    const segment = encodeValue(values?.[name] ?? '', option)
    // A URL parser resolves dots away, encoded or not, and the call would reach another resource.
    return /^\.{0,2}$/.test(segment)
      ? invalid(option, 'it is missing, empty or only dots')
      : segment
  })
}

const nameOf = (pair: string): string => pair.split('=')[0]!

/** A name in `query` replaces the same name in `search`. */
function mergeQuery(search: string, { query, arrayFormat }: CallOptions): string {
  if (query == null) return search
  if (!isObject(query)) invalid('query', 'it must be an object')
  const added = encodePairs(query, arrayFormat)
  const names = new Set(added.map(nameOf))
  return [...search.split('&').filter((pair) => pair && !names.has(nameOf(pair))), ...added].join(
    '&',
  )
}

/** A base URL in the parts that each call needs, because a URL's getters are slow. */
export interface Base {
  href: string
  origin: string
  /** Without query or closing slash. */
  root: string
  search: string
}

export function parseBase(text: string): Base {
  const { href, origin, pathname, search } = parseUrl(text, 'baseURL')
  return { href, origin, root: origin + pathname.replace(/\/$/, ''), search: search.slice(1) }
}

export function buildUrl(target: string, base: Base | undefined, options: CallOptions): string {
  if (!isString(target)) invalid('url', 'it must be a string')
  const parts = /^([^?#]*)\??([^#]*)/.exec(target)!
  let address = target.includes('{') ? fillPath(parts[1]!, options.path) : parts[1]!
  let search = parts[2]!
  const isJoined = base && !/^(https?:|([a-z]+:)?\/\/)/i.test(address)
  if (isJoined) {
    address = address
      ? base.root + (address[0] === '/' ? '' : '/') + address
      : base.href.split(/[?#]/)[0]!
    search = search && base.search ? `${base.search}&${search}` : search || base.search
  }
  search = mergeQuery(search, options)
  if (search) address += `?${search}`
  // Plain characters on a checked base are a URL in its normal form already.
  return isJoined && /^[\w/:%?=&-]*$/.test(address.slice(base.root.length)) && !/%2e/i.test(address)
    ? address
    : parseUrl(address, 'url', base?.href).href
}
