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

export function buildUrl(
  target: string,
  base: URL | undefined,
  { path, query, arrayFormat }: CallOptions,
): URL {
  if (!isString(target)) invalid('url', 'it must be a string')
  const [, template = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(target)!
  let address = fillPath(template, path)
  let pairs = search.split('&')
  if (base && !/^(https?:|([a-z]+:)?\/\/)/i.test(address)) {
    const root = base.origin + base.pathname
    address = address ? `${root.replace(/\/$/, '')}/${address.replace(/^\//, '')}` : root
    pairs.unshift(base.search.slice(1))
  }
  if (query != null) {
    if (!isObject(query)) invalid('query', 'it must be an object')
    const added = encodePairs(query, arrayFormat)
    const names = new Set(added.map(nameOf))
    pairs = pairs.filter((pair) => !names.has(nameOf(pair))).concat(added)
  }
  const joined = pairs.filter(Boolean).join('&')
  return parseUrl(joined ? `${address}?${joined}` : address, 'url', base?.href)
}
