import type { AnyRequest } from '../client-types.ts'
import { invalid } from '../errors/no-answer.ts'
import { invalidResponse } from '../response/decode.ts'
import { askedUrl } from './asked-url.ts'
import { follow, mayHideHeaders } from './follow.ts'
import { findNextPage, linksInBody, saysItIsLast } from './next-page.ts'
import type { PaginateOptions } from './paginate-options.ts'
import type { ReadPage } from './read-page.ts'

type Options = PaginateOptions<unknown>

/** A page's number, its cursor or its URL. One that comes twice is a loop. */
export type Position = string | number

/** One way to get from a page to the next. */
export interface Paging {
  /** The name in the query that holds the position. Without one, a position is a URL. */
  param?: string
  /** The position of the first page, unless that is the list's own URL. */
  first?: Position
  /** The position of the page after this one, which was read `at`. Nothing at the end. */
  after: (page: ReadPage, at: Position | undefined) => Position | undefined
  requestFor: (position: Position | undefined) => AnyRequest
}

function withParam(request: AnyRequest, name: string, value: Position | undefined): AnyRequest {
  const { query } = request
  if (value === undefined) return request
  if (query instanceof Map) return { ...request, query: new Map(query).set(name, value) }
  if (!(query instanceof URLSearchParams)) return { ...request, query: { ...query, [name]: value } }
  const params = new URLSearchParams(query)
  params.set(name, String(value))
  return { ...request, query: params }
}

function byNumber(call: AnyRequest, page: NonNullable<Options['page']>): Paging {
  const { param = 'page', start = 1, isLast } = page
  return {
    param,
    first: start,
    after({ raw, response, items }, at) {
      const number = Number(at)
      const isEnd = !items.length || (isLast ? isLast(response.data) : saysItIsLast(raw, number))
      return isEnd ? undefined : number + 1
    },
    requestFor: (position) => withParam(call, param, position),
  }
}

function byCursor(call: AnyRequest, cursor: NonNullable<Options['cursor']>): Paging {
  const { param = 'cursor' } = cursor
  return {
    param,
    after({ response }) {
      const position = cursor.next(response.data) ?? ''
      return position === '' ? undefined : position
    },
    requestFor: (position) => withParam(call, param, position),
  }
}

/** A list would end after its first page, in silence, if the browser hid its `Link`. */
function refuseHiddenLink({ raw, items }: ReadPage): void {
  if (!items.length || raw.headers.has('link') || linksInBody(raw.data)) return
  if (!mayHideHeaders(raw)) return
  const remedy = 'List it in Access-Control-Expose-Headers, and pass `linkExposed`'
  throw invalidResponse(raw, `shows no Link header. ${remedy}`)
}

function byUrl(call: AnyRequest, { next, linkExposed }: Options): Paging {
  let home: string | undefined
  let following = call
  return {
    after(page, at) {
      if (at === undefined && !next && !linkExposed) refuseHiddenLink(page)
      const target = next ? next(page.response) || undefined : findNextPage(page.raw)
      if (target === undefined) return
      home ??= askedUrl(page.raw).origin
      following = follow(target, page.raw, home, call)
      return String(following.url)
    },
    requestFor: () => following,
  }
}

export function choosePaging(url: string | URL, options: Options): Paging {
  const { items, next, cursor, page, linkExposed, maxPages, schema, ...rest } = options
  if (cursor && page) invalid('cursor', 'it cannot be used together with page')
  if (next && (cursor || page)) invalid('next', 'it cannot be used together with cursor or page')
  const call = { ...rest, url }
  if (page) return byNumber(call, page)
  return cursor ? byCursor(call, cursor) : byUrl(call, options)
}

export function refuseLoop({ raw }: ReadPage): never {
  throw invalidResponse(raw, 'leads back to an earlier page, in a loop')
}
