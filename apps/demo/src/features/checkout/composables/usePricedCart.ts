import type { Money } from '@seawall/demo-api/contract'
import { computed, type ComputedRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Product } from '@/api/product-record.ts'
import { useProducts } from '@/composables/useProducts.ts'
import { useReadOnly } from '@/composables/useReadOnly.ts'
import { useCartStore } from '@/stores/useCartStore.ts'

export interface Line {
  productId: string
  qty: number
  product?: Product
  price?: Money
}

interface PricedCart extends ReturnType<typeof useProducts> {
  lines: ComputedRef<Line[]>
  /** Why this cart cannot be ordered now, if it cannot. */
  obstacle: ComputedRef<string | undefined>
}

export function usePricedCart(): PricedCart {
  const { t } = useI18n()
  const cart = useCartStore()
  const readOnly = useReadOnly()
  const products = useProducts(() => cart.lines.map(({ productId }) => productId))

  const lines = computed(() =>
    cart.lines.map((line) => {
      const product = products.find(line.productId)
      return { ...line, product, price: product?.price }
    }),
  )
  const obstacle = computed(() => {
    if (readOnly.value) return readOnly.value
    // Nobody orders at a price from a saved copy.
    if (!products.data.value || products.data.value.savedAt) return t('checkout.needsPrices')
    return lines.value.some(({ product }) => !product) ? t('checkout.needsRemoval') : undefined
  })

  return { ...products, lines, obstacle }
}
