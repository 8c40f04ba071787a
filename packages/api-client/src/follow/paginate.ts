import type { AnyRequest, ApiClient, TypedOptions } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { validate } from '../response/schema.ts'
import { isObject } from '../shape.ts'
import { byCursor, byNumber, byUrl, type Paging } from './paging.ts'

export interface PaginateOptions<Item, Page = unknown> extends TypedOptions<Page> {
  /** Picks a page's items. By default the page itself, or its `items`, `data` or `results`. */
  items?: (page: Page) => readonly Item[]
  /**
   * Gives the next page's URL, or nothing after the last page. By default it is taken from `Link`,
   * or from `next`, `links.next` and the like in the body.
   */
  next?: (response: ApiResponse<Page>) => string | URL | null | undefined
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

function choosePaging(start: AnyRequest, options: PaginateOptions<unknown>): Paging {
  const { next, cursor, page } = options
  if (cursor && page) invalid('cursor', 'it cannot be used together with page')
  if (next && (cursor || page)) invalid('next', 'it cannot be used together with cursor or page')
  if (page) return byNumber(start, page)
  return cursor ? byCursor(start, cursor) : byUrl(start, options)
}

/** Yields each item of a list, and fetches a page only when it is needed. */
export function paginate<Page, Item = ItemOf<Page>>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: PaginateOptions<Item, Page> & Required<Pick<TypedOptions<Page>, 'schema'>>,
): AsyncGenerator<Item, void>
export function paginate<Item = unknown, Page = unknown>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options?: PaginateOptions<Item, Page>,
): AsyncGenerator<Item, void>
export async function* paginate(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: PaginateOptions<unknown> = {},
): AsyncGenerator<unknown, void> {
  const { items, next, cursor, page, linkExposed, maxPages = 10_000, schema, ...call } = options
  if (!(maxPages >= 1)) invalid('maxPages', 'it must be 1 or more')
  if (schema && !schema['~standard']) invalid('schema', 'it must be a Standard Schema')

  const paging = choosePaging({ ...call, url }, options)
  const seen = new Set<unknown>()
  let request = paging.first

  for (let count = 1; ; count++) {
    const raw = await client.request(request)
    const checked = { ...call, method: 'GET', url: raw.url }
    const response = schema ? await validate(schema, raw, checked) : raw
    const list = items ? items(response.data) : findItems(response)
    yield* list

    const step = paging.after({ raw, response, count, isEmpty: !list.length })
    if (!step) return
    seen.add(raw.url)
    if (seen.has(step.position))
      throw invalidResponse(raw, 'leads back to an earlier page, in a loop')
    if (count >= maxPages) throw invalidResponse(raw, `has more pages than maxPages (${maxPages})`)
    seen.add(step.position)
    request = step.request
  }
}
