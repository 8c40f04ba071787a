import { paymentProviders, type PaymentProvider } from '@seawall/demo-api/contract'
import { failover } from '@seawall/resilience'
import { api } from '@/api/client.ts'
import { monitor } from '@/api/monitor.ts'

export const providerNames: Record<PaymentProvider, string> = {
  harborpay: 'HarborPay',
  tidepay: 'TidePay',
}

/** The chosen provider if it answers, else the other. Asking first means that a failure charges nothing. */
export function findProvider(
  chosen: PaymentProvider,
  signal: AbortSignal,
): Promise<PaymentProvider> {
  const providers = failover([chosen, ...paymentProviders.filter((other) => other !== chosen)], {
    onEvent: ({ from }) => monitor.count(from, 'fallbacks'),
  })
  return providers.run(
    async ({ provider }) => {
      await api.get('/{provider}/availability', {
        path: { provider },
        signal,
        // Longer than a restart, and soon enough to turn from one that hangs to the other.
        deadline: 6000,
        auth: false,
      })
      return provider
    },
    { signal },
  )
}
