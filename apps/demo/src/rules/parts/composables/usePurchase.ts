import type { ApiClient } from '@seawall/api-client'
import { paymentProviders, type Payment } from '@seawall/demo-api/contract'
import { failover } from '@seawall/resilience'
import { useAction, useResource } from '@seawall/store-kit'
import { computed, readonly, ref, shallowRef, type Ref } from 'vue'

type State = Payment['status'] | 'working' | 'noProvider' | 'unknown' | 'failed'

/** From each state, the only ones that may follow. */
const transitions: Record<State, State[]> = {
  none: ['working', 'pending', 'paid', 'declined'],
  working: ['noProvider', 'unknown', 'failed', 'pending', 'paid'],
  noProvider: ['working'],
  failed: ['working'],
  declined: ['working'],
  unknown: ['none', 'pending', 'paid', 'declined'],
  pending: ['paid', 'declined'],
  paid: [],
}

interface Purchase {
  state: Readonly<Ref<State>>
  error: Ref<unknown>
  reference: Ref<string | undefined>
  canPay: Readonly<Ref<boolean>>
  isChecking: Readonly<Ref<boolean>>
  pay: () => Promise<void>
  checkStatus: () => Promise<void>
}

/** A short form of the checkout's `usePayment`, on a client that is passed in. */
export function usePurchase(api: ApiClient, orderId: string): Purchase {
  const state = ref<State>('none')
  const error = shallowRef<unknown>()
  const reference = ref<string>()
  const allows = (next: State): boolean => transitions[state.value].includes(next)

  function moveTo(next: State, details: { error?: unknown; reference?: string } = {}): void {
    if (!allows(next)) return
    state.value = next
    error.value = details.error
    reference.value = details.reference
  }

  const record = useResource(
    ({ signal }) => api.get<Payment>('/orders/{orderId}/payment', { path: { orderId }, signal }),
    {
      reloadOnFocus: true,
      onSuccess: (payment) => state.value !== 'working' && moveTo(payment.status, payment),
    },
  )
  const findProvider = useAction((_: void, { signal }) =>
    failover(paymentProviders).run(
      ({ provider }) => api.get(`/${provider}/availability`, { signal }).then(() => provider),
      { signal },
    ),
  )
  const charge = useAction((provider: string, { key, signal }) =>
    api.post<Payment>(`/${provider}/charges`, { orderId }, { idempotencyKey: key, signal }),
  )

  async function pay(): Promise<void> {
    if (!allows('working')) return
    moveTo('working')
    const provider = await findProvider.run()
    if (!provider.ok) return moveTo('noProvider', provider)
    const result = await charge.run(provider.data)
    // A read that began before this answer may be older than it.
    record.cancel()
    if (result.ok) moveTo(result.data.status, result.data)
    else moveTo(charge.status.value === 'unknown' ? 'unknown' : 'failed', result)
  }

  return {
    state: readonly(state),
    error,
    reference,
    canPay: computed(() => allows('working')),
    isChecking: record.loading,
    pay,
    checkStatus: record.reload,
  }
}
