import { useResource, type Resource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { toProducts, type Product } from '@/api/product-record.ts'
import { optional } from '../widget-call.ts'

export function useRecommendations(productId: () => string): Resource<Product[]> {
  const { locale } = useI18n()
  return useResource(async ({ signal }) => {
    const query = { productId: productId(), locale: locale.value }
    return toProducts(await api.get<unknown[]>('/recommendations', { ...optional, signal, query }))
  })
}
