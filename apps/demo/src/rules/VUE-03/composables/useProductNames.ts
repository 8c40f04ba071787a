import type { ApiClient } from '@seawall/api-client'
import { useResource, type Resource } from '@seawall/store-kit'
import { productNames } from '../../parts/product-names.ts'

export function useProductNames(api: ApiClient): Resource<string[]> {
  return useResource(productNames(api))
}
