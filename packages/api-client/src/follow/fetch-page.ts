import type { ApiClient } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import { invalidResponse } from '../response/decode.ts'
import { askedUrl } from './asked-url.ts'
import type { CheckedPaginateOptions, ItemOf, PaginateOptions } from './paginate-options.ts'
import { choosePaging, refuseLoop, type Position } from './paging.ts'
import { readPage, type ReadPage } from './read-page.ts'

export interface FetchedPage<Item> {
  items: Item[]
  /** The next page's URL, to pass to `fetchPage` with the same options. `undefined` at the end. */
  next: string | undefined
}

type Options = PaginateOptions<unknown>

const queryIn = (url: string | URL): URLSearchParams =>
  new URLSearchParams(/\?([^#]*)/.exec(String(url))?.[1])

/** Alike for `pageSize`, `page_size` and `page_size[]`, as a link may spell it any of these ways. */
const stemOf = (name: string): string => name.split('[')[0]!.replaceAll('_', '').toLowerCase()

/** A link is absolute, and its query wins: `{ offset: 0 }` must not lead back to the first page. */
function yieldToLink(url: string | URL, options: Options): Options {
  const { query } = options
  if (!query || !/^https?:/i.test(String(url))) return options
  const taken = new Set([...queryIn(url).keys()].map(stemOf))
  const isFree = ([name]: [string, unknown]): boolean => !taken.has(stemOf(String(name)))
  if (query instanceof URLSearchParams) {
    return { ...options, query: new URLSearchParams([...query].filter(isFree)) }
  }
  const members =
    query instanceof Map ? [...(query as Map<string, unknown>)] : Object.entries(query)
  return { ...options, query: Object.fromEntries(members.filter(isFree)) }
}

/** `paginate` leaves the call's headers behind for such a link, and a later call could not know to. */
function checkLink(link: string, page: ReadPage, { headers }: Options): string {
  if (link === page.raw.url) refuseLoop(page)
  if (headers && new URL(link).origin !== askedUrl(page.raw).origin) {
    throw invalidResponse(
      page.raw,
      "links to another origin, which must not get the call's headers",
    )
  }
  return link
}

function urlAt({ raw }: ReadPage, param: string, position: Position): string {
  const url = askedUrl(raw)
  url.searchParams.set(param, String(position))
  return url.href
}

/** Fetches one page of a list, by `paginate`'s rules and options, and says where the next one is. */
export function fetchPage<Page, Item = ItemOf<Page>>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: CheckedPaginateOptions<Item, Page>,
): Promise<FetchedPage<Item>>
export function fetchPage<Item = unknown, Page = unknown>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options?: PaginateOptions<Item, Page>,
): Promise<FetchedPage<Item>>
export async function fetchPage(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: Options = {},
): Promise<FetchedPage<unknown>> {
  const paging = choosePaging(
    url,
    options.page || options.cursor ? options : yieldToLink(url, options),
  )
  const { param } = paging
  const at = (param && queryIn(url).get(param)) || paging.first
  if (options.page && !Number.isInteger(Number(at))) invalid(param!, 'it must be a whole number')

  const page = await readPage(client, paging.requestFor(at), options)
  const items = [...page.items]
  const position = paging.after(page, at)
  if (position === undefined) return { items, next: undefined }
  if (String(position) === at) refuseLoop(page)
  const next = param ? urlAt(page, param, position) : checkLink(String(position), page, options)
  return { items, next }
}
