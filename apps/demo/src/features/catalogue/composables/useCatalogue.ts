import { categories, pageLimits, productSorts } from '@seawall/demo-api/contract'
import { usePagination, type Pagination } from '@seawall/store-kit'
import { useQueryState } from '@seawall/store-kit/router'
import { computed, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import { listProducts, type ProductList } from '@/api/products.ts'
import { useCatchUp } from '@/composables/useCatchUp.ts'

interface Catalogue extends Pagination<Product> {
  list: Readonly<Ref<ProductList | undefined>>
  search: Ref<string>
  category: Ref<string>
  sort: Ref<string>
  isInStock: Ref<boolean>
}

/** The product list. Its search, filters, sort and page live in the URL. */
export function useCatalogue(): Catalogue {
  const { locale } = useI18n()
  const search = useQueryState('q', '', { history: 'replace' })
  const category = useQueryState<string>('category', '', { values: ['', ...categories] })
  const sort = useQueryState<string>('sort', 'featured', { values: productSorts })
  const isInStock = useQueryState('inStock', false)

  const pagination = usePagination(
    ({ page, pageSize: limit, signal }) => {
      const filters = {
        q: search.value.slice(0, 100),
        category: category.value || undefined,
        inStock: isInStock.value,
      }
      return listProducts(
        { ...filters, sort: sort.value, locale: locale.value, page, limit },
        signal,
      )
    },
    {
      page: useQueryState('page', 1),
      pageSize: pageLimits.default,
      watch: [search, category, sort, isInStock, locale],
      reloadOnReconnect: true,
    },
  )
  const list = computed(() => pagination.data.value as ProductList | undefined)
  useCatchUp(pagination, () => !!list.value?.savedAt)
  return { ...pagination, list, search, category, sort, isInStock }
}
