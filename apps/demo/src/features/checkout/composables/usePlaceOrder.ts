import { isApiError } from '@seawall/api-client'
import type { Order, OrderRequest, PaymentProvider } from '@seawall/demo-api/contract'
import { flushStore, useAction, useResource } from '@seawall/store-kit'
import { computed, type ComputedRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRouter } from 'vue-router'
import { api } from '@/api/client.ts'
import { findOrder, ordersKey, reconcileOrder } from '@/api/orders.ts'
import { useQueries } from '@/composables/useQueries.ts'
import { useServerReturn } from '@/composables/useServerReturn.ts'
import { currentUserId } from '@/stores/current-user.ts'
import { useCartStore } from '@/stores/useCartStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { track } from '@/telemetry/analytics.ts'
import { intentStorage } from '../intent-storage.ts'
import { useCheckoutWizardStore } from '../stores/useCheckoutWizardStore.ts'
import { useProviderCheck } from './useProviderCheck.ts'

export type Placing = 'ready' | 'working' | 'noProvider' | 'failed' | 'unknown' | 'notPlaced'

interface PlaceOrder {
  state: ComputedRef<Placing>
  error: ComputedRef<unknown>
  fieldErrors: ComputedRef<Partial<Record<string, string[]>>>
  isChecking: ComputedRef<boolean>
  place: () => Promise<void>
  checkStatus: () => Promise<void>
}

export function usePlaceOrder(): PlaceOrder {
  const { t } = useI18n()
  const router = useRouter()
  const queries = useQueries()
  const cart = useCartStore()
  const wizard = useCheckoutWizardStore()
  const { notify } = useNotificationStore()
  const providerCheck = useProviderCheck()

  // The key belongs to the intent, so no second press can order twice, in any tab or after a reload.
  // Before a changed order replaces one that is in doubt, the server is asked about that one.
  const order = useAction(
    (request: OrderRequest, { key, signal }) =>
      api.post<Order>('/orders', request, { idempotencyKey: key, signal }),
    { persist: 'order', storage: intentStorage, scope: currentUserId, reconcile: reconcileOrder },
  )

  // Asks the server what became of the key: on request, on focus, and after a reload.
  const lookup = useResource(({ signal }) => findOrder(order.key.value!, signal), {
    watch: order.key,
    enabled: () => order.status.value === 'unknown' && !!order.key.value,
    reloadOnFocus: true,
    reloadOnReconnect: true,
    onSuccess(found) {
      if (found) void showEarlier(found)
    },
  })
  useServerReturn(lookup.error, lookup.reload)

  async function finish(placed: Order, provider?: PaymentProvider): Promise<void> {
    const { id } = placed
    cart.removeOrdered(placed)
    // Another tab must not see the key gone while the cart is still full.
    void flushStore(cart)
    order.reset()
    providerCheck.reset()
    wizard.$patch({ step: 'address', note: '', agreed: provider && { orderId: id, provider } })
    void queries.invalidateQueries({ key: ordersKey })
    track('order-placed', {}, `order-placed:${id}`)
    await router.replace(`/orders/${id}`)
  }

  /** An order that was in doubt has gone through. The customer decides about the rest of the cart. */
  async function showEarlier(earlier: Order): Promise<void> {
    await finish(earlier)
    notify('info', t(cart.count ? 'checkout.foundWithRest' : 'checkout.found'))
  }

  async function place(): Promise<void> {
    const provider = await providerCheck.run(wizard.provider)
    if (!provider.ok) return
    const { address, note } = wizard
    const placed = await order.run({ lines: cart.lines, address, note })
    if (placed.ok) await finish(placed.data, provider.data)
    else if (placed.earlier) await showEarlier(placed.earlier)
    else if (isApiError(placed.error) && placed.error.code === 'INTENT_CLOSED') {
      order.reset()
      notify('warning', t('checkout.replaced'))
    }
  }

  const state = computed((): Placing => {
    if (providerCheck.pending.value || order.pending.value) return 'working'
    if (providerCheck.error.value) return 'noProvider'
    if (order.status.value === 'unknown')
      return lookup.data.value === null ? 'notPlaced' : 'unknown'
    return order.error.value ? 'failed' : 'ready'
  })
  const error = computed(() => providerCheck.error.value ?? lookup.error.value ?? order.error.value)

  return {
    state,
    error,
    fieldErrors: order.fieldErrors,
    isChecking: lookup.loading,
    place,
    checkStatus: lookup.reload,
  }
}
