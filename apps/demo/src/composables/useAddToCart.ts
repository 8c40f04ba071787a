import { maxQuantity } from '@seawall/demo-api/contract'
import { computed, onScopeDispose, ref, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import { useCartStore } from '@/stores/useCartStore.ts'
import { useNotificationStore } from '@/stores/useNotificationStore.ts'

interface AddToCart {
  add: () => void
  state: Ref<'idle' | 'success'>
  disabledReason: Readonly<Ref<string | undefined>>
}

export function useAddToCart(product: () => Product): AddToCart {
  const { t } = useI18n()
  const cart = useCartStore()
  const { notify } = useNotificationStore()
  const state = ref<'idle' | 'success'>('idle')
  let timer: number | undefined

  const disabledReason = computed(() => {
    const { id, stock } = product()
    if (!stock) return t('shop.soldOut')
    return (cart.quantities[id] ?? 0) >= Math.min(stock, maxQuantity) ? t('shop.noMore') : undefined
  })

  function add(): void {
    const { id, name } = product()
    cart.add(id)
    notify('success', t('shop.added', { name }))
    state.value = 'success'
    clearTimeout(timer)
    timer = window.setTimeout(() => (state.value = 'idle'), 2000)
  }
  onScopeDispose(() => clearTimeout(timer))

  return { add, state, disabledReason }
}
