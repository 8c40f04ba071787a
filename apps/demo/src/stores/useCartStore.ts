import { maxQuantity } from '@seawall/demo-api/contract'
import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref } from 'vue'

/** Quantities by product id. Names and prices are the server's, and are fetched where shown. */
export const useCartStore = defineDomainStore(
  'cart',
  () => {
    const quantities = ref<Record<string, number>>({})
    const lines = computed(() =>
      Object.entries(quantities.value ?? {})
        .filter(([, qty]) => qty > 0)
        .map(([productId, qty]) => ({ productId, qty })),
    )
    const count = computed(() => lines.value.reduce((sum, { qty }) => sum + qty, 0))

    function setQuantity(productId: string, qty: number): void {
      if (qty > 0) quantities.value[productId] = Math.min(qty, maxQuantity)
      else delete quantities.value[productId]
    }

    function add(productId: string): void {
      setQuantity(productId, (quantities.value[productId] ?? 0) + 1)
    }

    return { quantities, lines, count, setQuantity, add }
  },
  { persist: { version: 1, sync: true } },
)
