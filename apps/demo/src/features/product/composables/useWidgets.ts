import type { DeliveryEstimate, Review } from '@seawall/demo-api/contract'
import { failover } from '@seawall/resilience'
import { useResource, type Resource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { monitor } from '@/api/monitor.ts'
import { toProducts, type Product } from '@/api/product-record.ts'

/** A widget is optional, so it gets less time than the page, and does not wait for sign-in. */
const optional = { timeout: 3000, auth: false } as const

const carriers = failover(['delivery', 'courier'], {
  onEvent: ({ from }) => monitor.count(from, 'fallbacks'),
})

export function useReviews(productId: () => string): Resource<Review[]> {
  const { locale } = useI18n()
  return useResource(({ signal }) =>
    api.get<Review[]>('/reviews', {
      ...optional,
      signal,
      query: { productId: productId(), locale: locale.value },
    }),
  )
}

export function useRecommendations(productId: () => string): Resource<Product[]> {
  const { locale } = useI18n()
  return useResource(async ({ signal }) => {
    const query = { productId: productId(), locale: locale.value }
    return toProducts(await api.get<unknown[]>('/recommendations', { ...optional, signal, query }))
  })
}

export function useDeliveryEstimate(productId: () => string): Resource<DeliveryEstimate> {
  return useResource(
    ({ signal }) =>
      carriers.run(
        ({ provider }) =>
          api.get<DeliveryEstimate>('/{provider}/estimates', {
            ...optional,
            signal,
            path: { provider },
            query: { productId: productId() },
          }),
        { signal },
      ),
    { watch: productId },
  )
}
