import type { Review } from '@seawall/demo-api/contract'
import { useResource, type Resource } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { api } from '@/api/client.ts'
import { optional } from '../widget-call.ts'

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
