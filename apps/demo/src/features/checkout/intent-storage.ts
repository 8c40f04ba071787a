import { localStore } from '@/api/local-store.ts'

/** Every tab sees an order's key. Earlier releases kept it in sessionStorage, where it is still found. */
export const intentStorage: typeof localStore = {
  getItem: (key) => localStore.getItem(key) ?? sessionStorage.getItem(key),
  setItem: localStore.setItem,
  removeItem(key) {
    localStore.removeItem(key)
    sessionStorage.removeItem(key)
  },
}
