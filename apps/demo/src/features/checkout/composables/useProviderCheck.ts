import type { PaymentProvider } from '@seawall/demo-api/contract'
import { useAction, type Action } from '@seawall/store-kit'
import { useI18n } from 'vue-i18n'
import { useServerReturn } from '@/composables/useServerReturn.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { findProvider, providerNames } from '../providers.ts'

/** Finds a provider that answers, and tells the customer when that is not the one they chose. */
export function useProviderCheck(): Action<PaymentProvider, PaymentProvider> {
  const { t } = useI18n()
  const { notify } = useNotificationStore()
  const check = useAction((chosen: PaymentProvider, { signal }) => findProvider(chosen, signal), {
    onSuccess(found, chosen) {
      if (found !== chosen)
        notify(
          'info',
          t('checkout.switched', { from: providerNames[chosen], to: providerNames[found] }),
        )
    },
  })
  // It was the shop that did not answer, and no provider.
  useServerReturn(check.error, check.reset)
  return check
}
