import type { TypedOptions } from '../client-types.ts'
import type { ApiResponse } from '../exchange.ts'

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
  /**
   * Pages by number, until a page is empty or `isLast`. By default `page`, from 1, and a page is
   * the last if it says so, as by `next: null`.
   */
  page?: { param?: string; start?: number; isLast?: (page: Page) => boolean }
  /** Says that a server on another origin exposes `Link`, so a first page without it is the only one. */
  linkExposed?: boolean
  /**
   * A list with more pages ends in an error.
   * @default 10_000
   */
  maxPages?: number
}

/** With a schema, from which the type of the items is inferred. */
export type CheckedPaginateOptions<Item, Page> = PaginateOptions<Item, Page> &
  Required<Pick<TypedOptions<Page>, 'schema'>>

export type ItemOf<Page> = Page extends
  | readonly (infer Item)[]
  | { items: readonly (infer Item)[] }
  | { data: readonly (infer Item)[] }
  | { results: readonly (infer Item)[] }
  ? Item
  : unknown
