import type { Page } from '@seawall/demo-api/contract'
import { api } from './client.ts'
import { isOutage } from './failures.ts'
import { monitor } from './monitor.ts'
import { toProducts, type Product } from './product-record.ts'
import { readCopies, saveCopies } from './saved-copies.ts'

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

function toList({ items: records, total }: Pick<Page<unknown>, 'items' | 'total'>): ProductList {
  const items = toProducts(records)
  return { items, total, skipped: records.length - items.length }
}

const productKey = ({ locale }: Query, id: string): string => `${locale}/${id}`

function savedList(query: Query): ProductList | undefined {
  const copies = readCopies(query.id?.map((id) => productKey(query, id)) ?? [JSON.stringify(query)])
  if (!copies) return undefined
  const data = copies.map((copy) => copy.data)
  const list = toList(query.id ? { items: data, total: data.length } : (data[0] as Page<unknown>))
  return { ...list, savedAt: Math.min(...copies.map(({ savedAt }) => savedAt)) }
}

export async function listProducts(query: Query, signal: AbortSignal): Promise<ProductList> {
  if (query.id?.length === 0) return toList({ items: [], total: 0 })
  try {
    const page = await api.get<Page<unknown>>('/products', {
      query,
      signal,
      timeout: 5000,
      auth: false,
    })
    const list = toList(page)
    const copies = list.items.map((item): [string, unknown] => [productKey(query, item.id), item])
    saveCopies(query.id ? copies : [...copies, [JSON.stringify(query), page]])
    return list
  } catch (error) {
    const saved = isOutage(error) && savedList(query)
    if (!saved) throw error
    monitor.count('products', 'fallbacks')
    return saved
  }
}
