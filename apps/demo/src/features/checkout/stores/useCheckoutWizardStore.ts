import type { OrderRequest, PaymentProvider } from '@seawall/demo-api/contract'
import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref } from 'vue'
import { currentUserId } from '@/stores/current-user.ts'

export const steps = ['address', 'payment', 'review'] as const

/** What the customer has entered. It survives a reload, and ends with the tab. */
export const useCheckoutWizardStore = defineDomainStore(
  'checkout-wizard',
  () => {
    const step = ref<(typeof steps)[number]>('address')
    const address = ref<OrderRequest['address']>({
      name: '',
      street: '',
      city: '',
      postalCode: '',
      country: 'US',
    })
    const note = ref('')
    const provider = ref<PaymentProvider>('harborpay')
    /** A charge that the customer has just agreed to. Not stored: a reload never starts one. */
    const agreed = ref<{ orderId: string; provider: PaymentProvider }>()
    const position = computed(() => steps.indexOf(step.value))

    function move(by: 1 | -1): void {
      step.value = steps[position.value + by] ?? step.value
    }

    return { step, address, note, provider, agreed, position, move }
  },
  {
    persist: {
      pick: ['step', 'address', 'note', 'provider'],
      storage: () => sessionStorage,
      scope: currentUserId,
    },
  },
)
