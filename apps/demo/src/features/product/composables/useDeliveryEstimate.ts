import type { DeliveryEstimate } from '@seawall/demo-api/contract'
import { failover } from '@seawall/resilience'
import { useResource, type Resource } from '@seawall/store-kit'
import { api } from '@/api/client.ts'
import { monitor } from '@/api/monitor.ts'
import { useServerReturn } from '@/composables/useServerReturn.ts'
import { optional } from '../widget-call.ts'

const carriers = failover(['delivery', 'courier'], {
  onEvent: ({ from }) => monitor.count(from, 'fallbacks'),
})

export function useDeliveryEstimate(productId: () => string): Resource<DeliveryEstimate> {
  const estimate = useResource(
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
  useServerReturn(estimate.error, estimate.reload)
  return estimate
}
