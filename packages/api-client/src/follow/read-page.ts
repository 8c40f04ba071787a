import type { AnyRequest, ApiClient } from '../client-types.ts'
import type { ApiResponse } from '../exchange.ts'
import { invalidResponse } from '../response/decode.ts'
import { checkSchema, validate } from '../response/schema.ts'
import { isObject } from '../shape.ts'
import type { PaginateOptions } from './paginate-options.ts'

export interface ReadPage {
  /** Before the schema, which may strip the links. */
  raw: ApiResponse
  response: ApiResponse
  items: readonly unknown[]
}

function findItems(response: ApiResponse): unknown[] {
  const { data = [] } = response
  const items = [data, ...(isObject(data) ? [data.items, data.data, data.results] : [])].find(
    Array.isArray,
  )
  if (!items) throw invalidResponse(response, 'has no list in it. Pass `items` to say where it is')
  return items
}

/** Fetches one page, checks it against the schema, and picks its items. */
export async function readPage(
  client: Pick<ApiClient, 'request'>,
  request: AnyRequest,
  { schema, items, signal, timeout }: PaginateOptions<unknown>,
): Promise<ReadPage> {
  checkSchema(schema)
  const raw = await client.request(request)
  const checked = { signal, timeout, method: 'GET', url: raw.url }
  const response = schema ? await validate(schema, raw, checked) : raw
  return { raw, response, items: items ? items(response.data) : findItems(response) }
}
