import type { Order, OrderRequest, Page, PaymentProvider } from '@seawall/demo-api/contract'
import { useAction, useResource } from '@seawall/store-kit'
import { computed, type ComputedRef } from 'vue'
import { useRouter } from 'vue-router'
import { api } from '@/api/client.ts'
import { useCartStore } from '@/stores/useCartStore.ts'
import { track } from '@/telemetry/analytics.ts'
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
  const router = useRouter()
  const cart = useCartStore()
  const wizard = useCheckoutWizardStore()
  const providerCheck = useProviderCheck()

  // The key belongs to the intent and survives a reload, so no second press can order twice.
  const order = useAction(
    (request: OrderRequest, { key, signal }) =>
      api.post<Order>('/orders', request, { idempotencyKey: key, signal }),
    { persist: 'order' },
  )

  // Asks the server what became of the key: on request, on focus, and after a reload.
  const lookup = useResource(
    ({ signal }) => api.get<Page<Order>>('/orders', { query: { intent: order.key.value }, signal }),
    {
      watch: [],
      enabled: () => order.status.value === 'unknown',
      reloadOnFocus: true,
      reloadOnReconnect: true,
      onSuccess({ items: [found] }) {
        if (found) void finish(found)
      },
    },
  )

  async function finish({ id }: Order, provider?: PaymentProvider): Promise<void> {
    order.reset()
    wizard.agreed = provider && { orderId: id, provider }
    track('order-placed', {}, `order-placed:${id}`)
    cart.$reset()
    wizard.$patch({ step: 'address', note: '' })
    await router.replace(`/orders/${id}`)
  }

  async function place(): Promise<void> {
    const provider = await providerCheck.run(wizard.provider)
    if (!provider.ok) return
    const { address, note } = wizard
    const placed = await order.run({ lines: cart.lines, address, note })
    if (placed.ok) await finish(placed.data, provider.data)
  }

  const state = computed((): Placing => {
    if (providerCheck.pending.value || order.pending.value) return 'working'
    if (providerCheck.error.value) return 'noProvider'
    if (order.status.value === 'unknown') return lookup.data.value ? 'notPlaced' : 'unknown'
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
