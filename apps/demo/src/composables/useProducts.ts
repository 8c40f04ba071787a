import { pageLimits } from '@seawall/demo-api/contract'
import { useResource, type Resource } from '@seawall/store-kit'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import { listProducts, type ProductList } from '@/api/products.ts'
import { useCatchUp } from './useCatchUp.ts'

interface Products extends Resource<ProductList> {
  find: (id: string) => Product | undefined
}

/** These products as they are now, in the present locale. */
export function useProducts(ids: () => string[]): Products {
  const { locale } = useI18n()
  const id = computed(() => [...new Set(ids())].sort())
  const resource: Resource<ProductList> = useResource(
    ({ signal }) =>
      listProducts({ id: id.value, locale: locale.value, limit: pageLimits.max }, signal),
    { watch: [() => id.value.join(), locale], keepData: true, reloadOnReconnect: true },
  )
  useCatchUp(resource, () => !!resource.data.value?.savedAt)
  return {
    ...resource,
    find: (wanted) => resource.data.value?.items.find((item) => item.id === wanted),
  }
}
