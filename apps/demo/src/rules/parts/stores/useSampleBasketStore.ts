import { defineDomainStore } from '@seawall/store-kit'
import { ref } from 'vue'

/** The shop's cart is stored in this browser. This one is not, so a run can do as it likes. */
export const useSampleBasketStore = defineDomainStore('sample-basket', () => {
  const items = ref<string[]>([])

  function add(item: string): void {
    items.value = [...items.value, item]
  }
  function clear(): void {
    items.value = []
  }

  return { items, add, clear }
})
