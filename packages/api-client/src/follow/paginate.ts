import type { ApiClient } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import { pinSignIn } from '../pin-sign-in.ts'
import { invalidResponse } from '../response/decode.ts'
import type { CheckedPaginateOptions, ItemOf, PaginateOptions } from './paginate-options.ts'
import { choosePaging, refuseLoop, type Position } from './paging.ts'
import { readPage } from './read-page.ts'

async function* readPages(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: PaginateOptions<unknown>,
): AsyncGenerator<unknown, void> {
  const { maxPages = 10_000 } = options
  if (!(maxPages >= 1)) invalid('maxPages', 'it must be 1 or more')
  const paging = choosePaging(url, options)
  const seen = new Set<Position>()
  let position = paging.first

  for (let count = 1; ; count++) {
    const page = await readPage(client, paging.requestFor(position), options)
    yield* page.items

    position = paging.after(page, position)
    if (position === undefined) return
    seen.add(page.raw.url)
    if (seen.has(position)) refuseLoop(page)
    if (count >= maxPages) {
      throw invalidResponse(page.raw, `has more pages than maxPages (${maxPages})`)
    }
    seen.add(position)
  }
}

/**
 * Yields each item of a list, and fetches a page only when it is needed. Every page is fetched under
 * the sign-in of this moment.
 */
export function paginate<Page, Item = ItemOf<Page>>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: CheckedPaginateOptions<Item, Page>,
): AsyncGenerator<Item, void>
export function paginate<Item = unknown, Page = unknown>(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options?: PaginateOptions<Item, Page>,
): AsyncGenerator<Item, void>
export function paginate(
  client: Pick<ApiClient, 'request'>,
  url: string | URL,
  options: PaginateOptions<unknown> = {},
): AsyncGenerator<unknown, void> {
  return readPages(pinSignIn(client), url, options)
}
