import type { ApiClient } from '@seawall/api-client'
import type { Page, Product } from '@seawall/demo-api/contract'

export type Loader<Data> = (context: { signal: AbortSignal }) => Promise<Data>

/** Loads the names of three products. */
export function productNames(api: ApiClient): Loader<string[]> {
  return async ({ signal }) => {
    const { items } = await api.get<Page<Product>>('/products', { query: { limit: 3 }, signal })
    return items.map(({ name }) => name)
  }
}
