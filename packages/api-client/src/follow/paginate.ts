import type { ApiClient, RequestOptions, TypedOptions } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { isObject } from '../shape.ts'
import { follow, mayHideHeaders } from './follow.ts'
import { findLink } from './link-header.ts'

export interface PaginateOptions<Item, Page = unknown> extends TypedOptions<Page> {
  /** Picks a page's items. By default the page itself, or its `items`, `data` or `results`. */
  items?: (page: Page) => readonly Item[]
  /** Pages by cursor, until `next` gives none. `param` defaults to `cursor`. */
  cursor?: { next: (page: Page) => string | number | null | undefined; param?: string }
  /** Pages by number, until a page is empty or `isLast`. By default `page`, from 1. */
  page?: { param?: string; start?: number; isLast?: (page: Page) => boolean }
  /** Says that a server on another origin exposes `Link`, so a first page without it is the only one. */
  linkExposed?: boolean
  /**
   * A list with more pages ends in an error.
   * @default 10_000
   */
  maxPages?: number
}

type ItemOf<Page> = Page extends
  | readonly (infer Item)[]
  | { items: readonly (infer Item)[] }
  | { data: readonly (infer Item)[] }
  | { results: readonly (infer Item)[] }
  ? Item
  : unknown

function findItems(response: ApiResponse): unknown[] {
  const { data = [] } = response
  const items = [data, ...(isObject(data) ? [data.items, data.data, data.results] : [])].find(
    Array.isArray,
  )
  if (!items) throw invalidResponse(response, 'has no list in it. Pass `items` to say where it is')
  return items
}

function withParam(request: RequestOptions, name: string, value: unknown): RequestOptions {
  if (!(request.query instanceof URLSearchParams))
    return { ...request, query: { ...request.query, [name]: value } }
  const query = new URLSearchParams(request.query)
  query.set(name, String(value))
  return { ...request, query }
}

/** Yields each item of a list, and fetches a page only when it is needed. Follows `Link` by default. */
export function paginate<Page, Item = ItemOf<Page>>(
  client: Pick<ApiClient, 'request'>,
  url: string,
  options: PaginateOptions<Item, Page> & Required<Pick<TypedOptions<Page>, 'schema'>>,
): AsyncGenerator<Item, void>
export function paginate<Item = unknown, Page = unknown>(
  client: Pick<ApiClient, 'request'>,
  url: string,
  options?: PaginateOptions<Item, Page>,
): AsyncGenerator<Item, void>
export async function* paginate(
  client: Pick<ApiClient, 'request'>,
  url: string,
  {
    items,
    cursor,
    page,
    linkExposed,
    maxPages = 10_000,
    ...options
  }: PaginateOptions<unknown> = {},
): AsyncGenerator<unknown, void> {
  if (!(maxPages >= 1)) invalid('maxPages', 'it must be 1 or more')
  if (cursor && page) invalid('cursor', 'it cannot be used together with page')
  const first: RequestOptions = { ...options, url }
  const numbered = (index: number): RequestOptions =>
    withParam(first, page?.param ?? 'page', (page?.start ?? 1) + index)
  const seen = new Set<unknown>()
  let request = page ? numbered(0) : first
  let home: string | undefined

  for (let count = 1; ; count++) {
    const response = await client.request(request)
    const { data, headers } = response
    const list = items ? items(data) : findItems(response)
    yield* list

    let position: unknown
    if (page) {
      if (!list.length || page.isLast?.(data)) return
      position = count
      request = numbered(count)
    } else if (cursor) {
      position = cursor.next(data) ?? ''
      if (position === '') return
      request = withParam(first, cursor.param ?? 'cursor', position)
    } else {
      const header = headers.get('link')
      if (
        header === null &&
        count === 1 &&
        list.length &&
        !linkExposed &&
        mayHideHeaders(response)
      ) {
        throw invalidResponse(
          response,
          'shows no Link header. List it in Access-Control-Expose-Headers, and pass `linkExposed`',
        )
      }
      const target = findLink(header ?? '', 'next')
      if (target === undefined) return
      request = follow(target, response, (home ??= new URL(response.url).origin), options)
      position = request.url
      seen.add(response.url)
    }
    if (seen.has(position))
      throw invalidResponse(response, 'leads back to an earlier page, in a loop')
    if (count >= maxPages)
      throw invalidResponse(response, `has more pages than maxPages (${maxPages})`)
    seen.add(position)
  }
}
