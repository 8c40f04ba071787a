import type { AnyRequest } from '../client-types.ts'
import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { askedOrigin } from './asked-url.ts'
import { follow, mayHideHeaders } from './follow.ts'
import { findNextPage, linksInBody } from './next-page.ts'
import type { PaginateOptions } from './paginate.ts'

type Options = PaginateOptions<unknown>

interface FetchedPage {
  /** Before the schema, which may strip the links. */
  raw: ApiResponse
  response: ApiResponse
  /** From 1. */
  count: number
  isEmpty: boolean
}

/** One way to get from a page to the next. A `position` that comes twice is a loop. */
export interface Paging {
  first: AnyRequest
  after: (page: FetchedPage) => { request: AnyRequest; position: unknown } | undefined
}

function withParam(request: AnyRequest, name: string, value: string | number): AnyRequest {
  const { query } = request
  if (query instanceof Map) return { ...request, query: new Map(query).set(name, value) }
  if (!(query instanceof URLSearchParams)) return { ...request, query: { ...query, [name]: value } }
  const params = new URLSearchParams(query)
  params.set(name, String(value))
  return { ...request, query: params }
}

export function byNumber(start: AnyRequest, page: NonNullable<Options['page']>): Paging {
  const numbered = (index: number): AnyRequest =>
    withParam(start, page.param ?? 'page', (page.start ?? 1) + index)
  return {
    first: numbered(0),
    after({ response, count, isEmpty }) {
      if (isEmpty || page.isLast?.(response.data)) return
      return { request: numbered(count), position: count }
    },
  }
}

export function byCursor(start: AnyRequest, cursor: NonNullable<Options['cursor']>): Paging {
  return {
    first: start,
    after({ response }) {
      const position = cursor.next(response.data) ?? ''
      if (position === '') return
      return { request: withParam(start, cursor.param ?? 'cursor', position), position }
    },
  }
}

/** A list would end after its first page, in silence, if the browser hid its `Link`. */
function refuseHiddenLink({ raw, count, isEmpty }: FetchedPage): void {
  if (count > 1 || isEmpty || raw.headers.has('link') || linksInBody(raw.data)) return
  if (!mayHideHeaders(raw)) return
  const remedy = 'List it in Access-Control-Expose-Headers, and pass `linkExposed`'
  throw invalidResponse(raw, `shows no Link header. ${remedy}`)
}

export function byUrl(start: AnyRequest, { next, linkExposed }: Options): Paging {
  let home: string | undefined
  return {
    first: start,
    after(page) {
      if (!next && !linkExposed) refuseHiddenLink(page)
      const target = next ? next(page.response) || undefined : findNextPage(page.raw)
      if (target === undefined) return
      home ??= askedOrigin(page.raw)
      const request = follow(target, page.raw, home, start)
      return { request, position: request.url }
    },
  }
}
