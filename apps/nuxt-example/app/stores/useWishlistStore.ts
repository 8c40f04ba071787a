export const useWishlistStore = defineDomainStore(
  'wishlist',
  () => {
    const ids = ref<string[]>([])
    return { ids, add: (id: string) => void ids.value.push(id) }
  },
  // In a cookie, so that the server renders it too.
  { persist: { storage: useCookieStorage } },
)
