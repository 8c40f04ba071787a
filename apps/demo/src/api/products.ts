import { isApiError } from '@seawall/api-client'
import type { Page } from '@seawall/demo-api/contract'
import { catalogue } from './client.ts'
import { monitor } from './monitor.ts'
import { toProducts, type Product } from './product-record.ts'
import { readCopies, saveCopies } from './saved-products.ts'

export interface ProductList {
  items: Product[]
  total: number
  /** Records that were too damaged to show. */
  skipped: number
  /** Set when the server could not answer and this is a saved copy. Its prices may be old. */
  savedAt?: number
}

interface Query {
  locale: string
  /** Asks for these products, in place of a search. */
  id?: string[]
  [filter: string]: unknown
}

const productKey = ({ locale }: Query, id: string): string => `${locale}/${id}`

function toList({ items: records, total }: Pick<Page<unknown>, 'items' | 'total'>): ProductList {
  const items = toProducts(records)
  return { items, total, skipped: records.length - items.length }
}

async function readList(query: Query, signal: AbortSignal): Promise<ProductList> {
  const { data, cache } = await catalogue.request<Page<unknown>>({
    url: '/products',
    query,
    signal,
    timeout: 5000,
  })
  const list = toList(data)
  const savedAt = Date.now() - (cache?.age ?? 0)
  if (cache?.stale) return { ...list, savedAt }
  saveCopies(list.items.map((item) => [productKey(query, item.id), { data: item, savedAt }]))
  return list
}

/** For a query whose own answer the cache does not have. */
function piecedTogether(query: Query): ProductList | undefined {
  const keys = query.id?.map((id) => productKey(query, id)) ?? [JSON.stringify(query)]
  const saved = readCopies()
  const copies = keys.flatMap((key) => saved.get(key) ?? [])
  if (copies.length < keys.length) return undefined
  const data = copies.map((copy) => copy.data)
  const list = toList(query.id ? { items: data, total: data.length } : (data[0] as Page<unknown>))
  return { ...list, savedAt: Math.min(...copies.map(({ savedAt }) => savedAt)) }
}

export async function listProducts(query: Query, signal: AbortSignal): Promise<ProductList> {
  if (query.id?.length === 0) return toList({ items: [], total: 0 })
  const list = await readList(query, signal).catch((error: unknown) => {
    const isRefused = isApiError(error) && error.kind === 'validation'
    const saved = !signal.aborted && !isRefused && piecedTogether(query)
    if (!saved) throw error
    return saved
  })
  if (list.savedAt) monitor.count('products', 'fallbacks')
  return list
}
