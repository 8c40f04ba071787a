import { useNotificationStore } from '@/stores/useNotificationStore.ts'
import { demonstrate } from '../runner/index.ts'
import BasketEffects from './BasketEffects.vue'
import { useSampleBasketStore } from '../parts/stores/useSampleBasketStore.ts'

export default demonstrate({
  story:
    'An empty basket should lead away from the checkout, show a toast, be stored and release its reservation. The basket is emptied in three different ways.',
  unprotected: 'The four effects are tied to the store’s actions.',
  shows: ['apps/demo/src/rules/STORE-08/BasketEffects.vue'],

  async run({ sandbox, isProtected, mount, sleep, check }) {
    const storageKey = `basket:${sandbox.name}`
    const calls: Promise<unknown>[] = []
    const onCall = (call: Promise<unknown>): number => calls.push(call)
    const { pinia, router } = await mount(BasketEffects, {
      api: sandbox.plain,
      storageKey,
      isInAction: !isProtected,
      onCall,
    })
    const basket = useSampleBasketStore(pinia)
    const notifications = useNotificationStore(pinia)

    const ways = {
      'By its action': () => basket.clear(),
      'By assignment, as another tab’s change arrives': () => (basket.items = []),
      'By $patch, as the devtools would': () => basket.$patch({ items: [] }),
    }
    for (const [way, empty] of Object.entries(ways)) {
      basket.add('stove')
      notifications.$reset()
      await router.push('/checkout')
      empty()
      // Watchers and this router need no more than the present task.
      await sleep(0)
      const effects = {
        page: router.currentRoute.value.path,
        toasts: notifications.toasts.length,
        stored: sessionStorage.getItem(storageKey),
        calls: (await Promise.all(calls.splice(0))).length,
      }
      check(way, effects, { page: '/cart', toasts: 1, stored: '[]', calls: 1 })
    }
  },
})
