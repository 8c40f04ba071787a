import { pageUrl } from '../environment.ts'
import { invalid } from '../errors/no-answer.ts'
import type { CallOptions } from '../exchange.ts'
import { isString, tagOf } from '../shape.ts'
import { encodeValue, mergeQuery } from './query.ts'

/** The errors never quote the URL, which may hold a secret. */
export function parseUrl(text: string | URL, option: string, base = pageUrl()): URL {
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
    return ['', '.', '..'].includes(segment)
      ? invalid(option, 'it is missing, empty or only dots')
      : segment
  })
}

/** A base URL in the parts that each call needs, because a URL's getters are slow. */
export interface Base {
  href: string
  origin: string
  /** Without query or closing slash. */
  root: string
  search: string
}

export function parseBase(text: string | URL): Base {
  const { href, origin, pathname, search } = parseUrl(text, 'baseURL')
  return { href, origin, root: origin + pathname.replace(/\/$/, ''), search: search.slice(1) }
}

const pathAndSearch = /^([^?#]*)\??([^#]*)/
/** The commonest target: a path with nothing to fill in, merge or escape. */
const simplePath = /^\/[\w-][\w/-]*$/
const namesAHost = /^(https?:|([a-z]+:)?\/\/)/i

/** Whether a URL parser would leave this as it is. It resolves an encoded dot like a plain one. */
export const needsNoParser = (text: string): boolean =>
  /^[\w/:%?=&-]*$/.test(text) && !/%2e/i.test(text)

function joinPath({ href, root }: Base, path: string): string {
  if (!path) return href.split(/[?#]/)[0]!
  return path.startsWith('/') ? root + path : `${root}/${path}`
}

function withQuery(address: string, search: string, options: CallOptions): string {
  const merged = mergeQuery(search, options)
  return merged ? `${address}?${merged}` : address
}

export function buildUrl(
  given: string | URL,
  base: Base | undefined,
  options: CallOptions,
): string {
  const target = isString(given) || tagOf(given) !== 'URL' ? given : given.href
  if (!isString(target)) invalid('url', 'it must be a string or a URL')
  if (base && !base.search && options.query == null && simplePath.test(target))
    return base.root + target

  const [, template = '', search = ''] = pathAndSearch.exec(target)!
  const path = template.includes('{') ? fillPath(template, options.path) : template
  if (!base || namesAHost.test(path)) {
    return parseUrl(withQuery(path, search, options), 'url', base?.href).href
  }

  const searches = base.search && search ? `${base.search}&${search}` : base.search || search
  const url = withQuery(joinPath(base, path), searches, options)
  // The base was checked once, so most calls need no parser.
  return needsNoParser(url.slice(base.root.length)) ? url : parseUrl(url, 'url').href
}
