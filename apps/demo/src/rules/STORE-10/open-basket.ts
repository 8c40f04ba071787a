import { defineDomainStore, flushStore } from '@seawall/store-kit'
import { createPinia, disposePinia } from 'pinia'
import { ref } from 'vue'

export interface Basket {
  items: () => string[]
  /** Resolves once the change is stored, or has failed to be. */
  add: (item: string) => Promise<void>
  close: () => void
}

export interface Setup {
  key: string
  storage: Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>
  version?: number
  ttl?: number
  onError: (error: { code: string }) => void
}

/** As one tab would open it: on a Pinia of its own. */
export function openStoredBasket(setup: Setup): Basket {
  const pinia = createPinia()
  const useBasket = defineDomainStore('stored-basket', () => ({ items: ref<string[]>([]) }), {
    persist: {
      ...setup,
      sync: true,
      migrate: (state) => ({
        items: (state as { items: string[] }).items.map((item) => `sku:${item}`),
      }),
    },
  })
  const store = useBasket(pinia)
  return {
    items: () => [...store.items],
    async add(item) {
      store.items.push(item)
      await flushStore(store)
    },
    close: () => disposePinia(pinia),
  }
}

export function openHandMadeBasket({ key, storage }: Setup): Basket {
  const items = JSON.parse(storage.getItem(key) ?? '[]') as string[]
  return {
    items: () => [...items],
    add(item) {
      items.push(item)
      storage.setItem(key, JSON.stringify(items))
      return Promise.resolve()
    },
    close: () => undefined,
  }
}
