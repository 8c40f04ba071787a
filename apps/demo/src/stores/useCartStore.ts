import { maxQuantity, type Order } from '@seawall/demo-api/contract'
import { defineDomainStore } from '@seawall/store-kit'
import { computed, ref } from 'vue'
import { currentUserId } from './current-user.ts'

const mostOrdersKept = 10

/** Quantities by product id. Names and prices are the server's, and are fetched where shown. */
export const useCartStore = defineDomainStore(
  'cart',
  () => {
    const quantities = ref<Record<string, number>>({})
    /** The latest orders whose lines have left the cart. Several tabs may find the same order. */
    const orderIds = ref<string[]>([])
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

    /** What was added since the order stays. */
    function removeOrdered(order: Order): void {
      if (orderIds.value.includes(order.id)) return
      orderIds.value = [...orderIds.value, order.id].slice(-mostOrdersKept)
      for (const { productId, qty } of order.lines)
        setQuantity(productId, (quantities.value[productId] ?? 0) - qty)
    }

    return { quantities, orderIds, lines, count, setQuantity, add, removeOrdered }
  },
  { persist: { version: 1, sync: true, scope: currentUserId } },
)
