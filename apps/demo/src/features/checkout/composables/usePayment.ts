import { isApiError } from '@seawall/api-client'
import type { Order, Payment, PaymentProvider } from '@seawall/demo-api/contract'
import { useAction, useResource, type Resource } from '@seawall/store-kit'
import { computed, ref, watch, watchEffect, type ComputedRef } from 'vue'
import { api } from '@/api/client.ts'
import { findEntity } from '@/api/entity-not-found.ts'
import { ordersKey } from '@/api/orders.ts'
import { useQueries } from '@/composables/useQueries.ts'
import { currentUserId } from '@/stores/current-user.ts'
import { track } from '@/telemetry/analytics.ts'
import { useCheckoutWizardStore } from '../stores/useCheckoutWizardStore.ts'
import { usePaymentEvents } from './usePaymentEvents.ts'
import { useProviderCheck } from './useProviderCheck.ts'

export type Paying = Payment['status'] | 'working' | 'unknown' | 'noProvider' | 'failed'

interface OrderPayment {
  order: Resource<Order>
  state: ComputedRef<Paying>
  error: ComputedRef<unknown>
  pay: () => Promise<void>
}

/** While a charge of this page's own is under way or in doubt, its answer or a check decides. */
const followed: Paying[] = ['none', 'pending', 'declined']

/** An order and its payment. The server's record decides, and is read again on focus. */
export function usePayment(id: () => string): OrderPayment {
  const queries = useQueries()
  const wizard = useCheckoutWizardStore()
  const providerCheck = useProviderCheck()
  const isUnknown = ref(false)

  const charge = useAction(
    ({ provider, orderId }: { provider: PaymentProvider; orderId: string }, { key, signal }) =>
      api.post<Payment>(
        '/{provider}/charges',
        { orderId },
        { path: { provider }, idempotencyKey: key, signal },
      ),
    { persist: 'payment', scope: currentUserId },
  )

  const order = useResource(
    ({ signal }) =>
      findEntity('order', id(), api.get<Order>('/orders/{id}', { path: { id: id() }, signal })),
    {
      watch: id,
      keepData: true,
      reloadOnFocus: true,
      reloadOnReconnect: true,
      onSuccess({ id: orderId, payment }) {
        isUnknown.value = false
        if (payment.status !== 'none' && !charge.pending.value) charge.reset()
        const { agreed } = wizard
        wizard.agreed = undefined
        if (agreed?.orderId === orderId) void chargeWith(agreed.provider)
      },
    },
  )

  async function chargeWith(provider: PaymentProvider): Promise<void> {
    const result = await charge.run({ provider, orderId: id() })
    // A read that began before this answer may be older than it.
    order.cancel()
    if (result.ok) order.data.value = { ...order.data.value!, payment: result.data }
    else if (charge.status.value === 'unknown') isUnknown.value = true
    else if (isApiError(result.error) && [402, 422].includes(result.error.status)) {
      // Declined, or charged already. The old key would only bring the same answer again.
      charge.reset()
      await order.reload()
    }
  }

  async function pay(): Promise<void> {
    const provider = await providerCheck.run(wizard.provider)
    if (provider.ok) await chargeWith(provider.data)
  }

  const state = computed((): Paying => {
    const status = order.data.value?.payment.status ?? 'none'
    if (status === 'paid' || status === 'pending') return status
    if (providerCheck.pending.value || charge.pending.value) return 'working'
    if (isUnknown.value) return 'unknown'
    if (providerCheck.error.value) return 'noProvider'
    return charge.status.value === 'error' ? 'failed' : status
  })

  usePaymentEvents(
    () => {
      const isAboutToPay = wizard.agreed?.orderId === id()
      const isFollowed = order.data.value?.id === id() && followed.includes(state.value)
      return isFollowed && !isAboutToPay ? id() : undefined
    },
    (payment) => (order.data.value = { ...order.data.value!, payment }),
  )

  watch(
    () => order.data.value?.payment.status,
    () => queries.invalidateQueries({ key: ordersKey }),
  )

  watchEffect(() => {
    if (state.value === 'paid') track('order-paid', {}, `order-paid:${order.data.value!.id}`)
  })

  return {
    order,
    state,
    pay,
    error: computed(() => providerCheck.error.value ?? charge.error.value),
  }
}
