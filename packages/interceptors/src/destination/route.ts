import type { ApiRequest } from '@seawall/api-client'
import { withoutQuery } from './destination.ts'

/**
 * A URL that is safe to log: without its origin, with path parameters turned back into their names,
 * and with the values of its query hidden, whatever they are called.
 */
export function safeRoute(url: string, parameters: object = {}): string {
  const [, path = '', query] = /^(?:[a-z]+:\/\/[^/?#]*)?([^?#]*)(?:\?([^#]+))?/i.exec(url)!
  const names = new Map(
    Object.entries(parameters).map(([name, value]) => [
      encodeURIComponent(`${value}`.toWellFormed()),
      `{${name}}`,
    ]),
  )
  const route = path.replace(/[^/]+/g, (segment) => names.get(segment) ?? segment)
  return query ? `${route}?${query.split('&').map(hideValue).join('&')}` : route
}

function hideValue(pair: string): string {
  return `${pair.slice(0, pair.indexOf('=') + 1)}…`
}

/** A number, or something long with a digit in it: a UUID, a hash or a date, but not `v1` or `oauth2`. */
function isId(segment: string): boolean {
  return /^\d+$/.test(segment) || (segment.length >= 8 && /\d/.test(segment))
}

/** What the calls of one route have in common, such as `/users/{id}/report`. */
export function routeShape({ url, path }: ApiRequest): string {
  return safeRoute(withoutQuery(url), path)
    .split('/')
    .map((segment) => (isId(segment) || segment.startsWith('{') ? '{id}' : segment))
    .join('/')
}
