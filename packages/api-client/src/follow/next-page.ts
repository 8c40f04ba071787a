import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { isObject, isString, type Json } from '../shape.ts'
import { findLink } from './link-header.ts'

/** The members in which back ends describe their paging. They nest, as in `meta.pagination.links`. */
const sectionNames = [
  'links',
  '_links',
  'paging',
  'pagination',
  'meta',
  'page_info',
  'pageInfo',
  'response_metadata',
  'hydra:view',
]
const deepestSection = 3

/** Names are also listed as case conversion spells them. */
const linkNames = [
  'next',
  'next_page',
  'nextPage',
  'next_page_url',
  'nextPageUrl',
  'next_url',
  'nextUrl',
  'nextLink',
  '@odata.nextLink',
  'hydra:next',
]

/** These say whether there is more, and those where it begins, but not at which URL. */
const flagNames = ['has_more', 'hasMore', 'has_next', 'hasNext', 'has_next_page', 'hasNextPage']
const cursorNames = [
  'next_cursor',
  'nextCursor',
  'next_token',
  'nextToken',
  'next_page_token',
  'nextPageToken',
]

const pageCountNames = ['total_pages', 'totalPages', 'last_page', 'lastPage']

/** A cursor such as `abc` would pass for a relative URL, and one in Base64 may hold a slash. */
const looksLikeUrl = (text: string): boolean => /^(https?:\/\/|\.{0,2}\/)|\?/i.test(text)

/** The body, and then its sections. A list of `{ rel, href }` is read as one. */
function sectionsOf(node: unknown, depth = 0): Json[] {
  if (!isObject(node) || depth > deepestSection) return []
  if (Array.isArray(node)) {
    const next: unknown = depth > 0 && node.find((link) => isObject(link) && link.rel === 'next')
    return next ? [{ next }] : []
  }
  return [node, ...sectionNames.flatMap((name) => sectionsOf(node[name], depth + 1))]
}

function valuesIn(data: unknown, names: string[]): unknown[] {
  return sectionsOf(data).flatMap((section) => names.map((name) => section[name]))
}

/** Whether the body has a place for the next page's URL, even an empty one. */
export const linksInBody = (data: unknown): boolean =>
  valuesIn(data, linkNames).some((link) => link !== undefined)

const flagIn = (data: unknown): unknown => valuesIn(data, flagNames).find((value) => value != null)

/** Some back ends give a cursor on the last page too, so a flag has the last word. */
function goesOn(data: unknown, links: unknown[]): boolean {
  const flag = flagIn(data)
  return flag === undefined ? [...links, ...valuesIn(data, cursorNames)].some(Boolean) : !!flag
}

/** The next page's URL, from `Link` or the body. A list that goes on in another way is an error. */
export function findNextPage(response: ApiResponse): string | undefined {
  const { headers, data } = response
  const fromHeader = findLink(headers.get('link') ?? '', 'next')
  if (fromHeader !== undefined) return fromHeader

  const links = valuesIn(data, linkNames).map((link) =>
    isObject(link) && 'href' in link ? link.href : link,
  )
  const url = links.filter(isString).find(looksLikeUrl)
  if (url) return url
  if (goesOn(data, links)) {
    throw invalidResponse(response, 'has more pages, but no URL. Pass `next`, `cursor` or `page`')
  }
}

/** Whether the page with this number says that none follows. Many answer 404 past the end. */
export function saysItIsLast({ headers, data }: ApiResponse, number: number): boolean {
  const header = headers.get('link') ?? ''
  if (findLink(header, 'next') !== undefined) return false
  const flag = flagIn(data)
  if (flag !== undefined) return !flag
  if (linksInBody(data)) return !valuesIn(data, linkNames).some(Boolean)
  const pageCount = valuesIn(data, pageCountNames).find((count) => typeof count === 'number')
  return pageCount ? number >= pageCount : findLink(header, 'prev') !== undefined
}
