export const useCartStore = defineDomainStore('cart', () => {
  const api = useApi()
  const couponError = shallowRef<unknown>()
  const { data: items } = useResource(({ signal }) => api.get<string[]>('/shop/cart', { signal }), {
    key: 'cart',
  })

  async function applyCoupon(code: string): Promise<void> {
    couponError.value = undefined
    await api.post('/shop/coupon', { code }).catch((error: unknown) => (couponError.value = error))
  }

  return { items, couponError, applyCoupon }
})
