import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { isObject, isString } from '../shape.ts'
import { findLink } from './link-header.ts'

/** Where back ends put the next page's URL, also as case conversion spells it. */
const linkPlaces = [
  ['next'], // Django REST framework
  ['links', 'next'], // Laravel's resources, JSON:API
  ['_links', 'next'], // HAL
  ['paging', 'next'],
  ['next_page_url'], // Laravel's paginator
  ['nextPageUrl'],
  ['nextLink'],
  ['@odata.nextLink'],
]

/** Members that say that there is more, but not at which URL. */
const signsOfMore = [
  'has_more',
  'hasMore',
  'next_cursor',
  'nextCursor',
  'next_page_token',
  'nextPageToken',
]

/** A cursor such as `abc` would pass for a relative URL, and one in Base64 may hold a slash. */
const looksLikeUrl = (text: string): boolean => /^(https?:\/\/|\.{0,2}\/)|\?/i.test(text)

function valueAt(data: unknown, path: string[]): unknown {
  return path.reduce((node, key) => (isObject(node) ? node[key] : undefined), data)
}

const linksIn = (data: unknown): unknown[] => linkPlaces.map((path) => valueAt(data, path))

/** Whether the body has a place for the next page's URL, even an empty one. */
export const linksInBody = (data: unknown): boolean =>
  linksIn(data).some((link) => link !== undefined)

/** The next page's URL, from `Link` or the body. A list that goes on in another way is an error. */
export function findNextPage(response: ApiResponse): string | undefined {
  const { headers, data } = response
  const fromHeader = findLink(headers.get('link') ?? '', 'next')
  if (fromHeader !== undefined) return fromHeader

  const links = linksIn(data).map((link) => (isObject(link) && 'href' in link ? link.href : link))
  const url = links.filter(isString).find(looksLikeUrl)
  if (url) return url
  if (links.some(Boolean) || signsOfMore.some((name) => valueAt(data, [name]))) {
    throw invalidResponse(response, 'has more pages, but no URL. Pass `next`, `cursor` or `page`')
  }
}
