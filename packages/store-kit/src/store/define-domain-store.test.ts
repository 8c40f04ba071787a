import { createTestingPinia } from '@pinia/testing'
import { acceptHMRUpdate, createPinia, defineStore, storeToRefs } from 'pinia'
import { runInThisContext } from 'node:vm'
import { expect, test, vi } from 'vitest'
import { computed, createSSRApp, h, reactive, readonly, ref, watch, watchEffect } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { fakeClock, memoryStorage, openCart } from '../../test/fixtures.ts'
import { defineDomainStore, flushStore, resetStores } from '../index.ts'

const counter =
  (step = 1) =>
  () => {
    const count = ref(0)
    return { count, double: computed(() => count.value * 2), add: () => (count.value += step) }
  }

test('is an ordinary store, and logs nothing without an app', () => {
  const error = vi.spyOn(console, 'error')
  const useCounter = defineDomainStore('counter', counter())
  const store = useCounter(createPinia())
  const { double } = storeToRefs(store)
  store.add()
  expect([useCounter.$id, double.value, store.$state]).toEqual(['counter', 2, { count: 1 }])
  expect(error).not.toHaveBeenCalled()
})

test('$reset restores every kind of state, each time, without running the setup again', () => {
  const setup = vi.fn(() => {
    const user = ref(null)
    const form = reactive({ lines: [1], at: new Date(0), size: computed(() => 1) })
    const [tags, list] = [reactive(new Set(['a'])), reactive([1])]
    const prices = ref(new Map([['a', { n: 1 }]]))
    function change() {
      user.value = 'ann'
      form.lines.push(2)
      form.extra = true
      tags.add('b')
      list.push(2)
      prices.value.get('a').n++
    }
    return { user: readonly(user), form, tags, list, prices, change }
  })
  const store = defineDomainStore('mixed', setup)(createPinia())
  for (let round = 0; round < 2; round++) {
    store.change()
    expect(store.list).toEqual([1, 2])
    store.$reset()
    expect(store.$state).toEqual({
      user: null,
      form: { lines: [1], at: new Date(0), size: 1 },
      tags: new Set(['a']),
      list: [1],
      prices: new Map([['a', { n: 1 }]]),
    })
  }
  expect(setup).toHaveBeenCalledOnce()
})

test('$reset goes back to the defaults, not to what the server sent', () => {
  const pinia = createPinia()
  pinia.state.value = { counter: { count: 7 } }
  const store = defineDomainStore('counter', counter())(pinia)
  expect(store.count).toBe(7)
  store.$reset()
  expect(store.count).toBe(0)
})

test.each([
  ['orderHistory', undefined, 'Use "order-history"'],
  ['a', { version: 1.5 }, 'persist.version'],
  ['a', { ttl: -1 }, 'persist.ttl'],
  ['a', { storage: {} }, 'no getItem'],
  ['a', { pick: ['double'] }, '"double", which is not in its state (count)'],
])('names a mistake: %s %j', (id, persist, message) => {
  expect(() => defineDomainStore(id, counter(), { persist })(createPinia())).toThrow(message)
})

test.each([defineDomainStore, defineStore])(
  'a copied store that keeps its id is refused, on that Pinia only',
  (define) => {
    const pinia = createPinia()
    define('cart', counter())(pinia)
    const useCopy = defineDomainStore('cart', counter())
    expect(() => useCopy(pinia)).toThrow('Two stores have the id "cart"')
    expect(useCopy(createPinia()).count).toBe(0)
  },
)

test('a module that Vite ran again is no duplicate, and a copy of it is', () => {
  const pinia = createPinia()
  const [first, edited, copied] = ['a.ts', 'a.ts?t=17', 'b.ts?t=17'].map((file) =>
    runInThisContext('(define, setup) => define("cart", setup)', { filename: `/src/${file}` })(
      defineDomainStore,
      counter(),
    ),
  )
  expect(first(pinia)).toBe(edited(pinia))
  expect(() => copied(pinia)).toThrow('"cart"')
})

test('a hot update keeps state, swaps actions, and goes on persisting', async () => {
  const [pinia, storage] = [createPinia(), memoryStorage()]
  const useOld = defineDomainStore('counter', counter(), { persist: { storage } })
  const store = useOld(pinia)
  store.add()
  const useNew = defineDomainStore('counter', counter(10), { persist: { storage } })
  acceptHMRUpdate(useOld, { data: {} })({ useNew })
  useOld(pinia).add()
  expect(useNew(pinia).count).toBe(11)
  await flushStore(store)
  expect(useNew(createPinia()).count).toBe(11)
  store.$reset()
  expect(store.count).toBe(0)
})

test.each([defineDomainStore, defineStore])(
  'another store is refused at the top level only',
  (define) => {
    const pinia = createPinia()
    const useLow = define('low', counter())
    const useBad = defineDomainStore('bad', () => ({ low: useLow() }))
    expect(() => useBad(pinia)).toThrow('"bad" uses store "low" at its top level')
    const good = defineDomainStore('good', () => {
      const total = computed(() => useLow().count)
      watch(total, () => useLow(), { immediate: true })
      watch(
        () => useLow().count,
        () => {},
      )
      watchEffect(() => useLow())
      return { total, add: () => useLow().add() }
    })(pinia)
    good.add()
    expect(good.total).toBe(1)
    expect(() => useBad(pinia)).toThrow('top level')
  },
)

test('works with @pinia/testing', () => {
  const pinia = createTestingPinia({ createSpy: vi.fn, initialState: { counter: { count: 5 } } })
  const store = defineDomainStore('counter', counter(), { persist: true })(pinia)
  store.add()
  expect(store.add).toHaveBeenCalledOnce()
  expect(store.count).toBe(5)
  store.$reset()
  expect(store.count).toBe(0)
})

test('two users rendered at once share nothing', async () => {
  const useUser = defineDomainStore('user', () => ({ names: ref([]) }), { persist: true })
  const render = (name) =>
    renderToString(
      createSSRApp({
        async setup() {
          const user = useUser()
          user.names.push(name)
          await Promise.resolve()
          return () => h('p', user.names.join())
        },
      }).use(createPinia()),
    )
  expect(await Promise.all([render('ann'), render('bo')])).toEqual(['<p>ann</p>', '<p>bo</p>'])
})

test('resetStores clears state, pending writes and the copies of stores never loaded', async () => {
  const tick = fakeClock()
  const storage = memoryStorage({ foreign: '{"a":1}' })
  for (const id of ['wishes', 'theme']) {
    const store = defineDomainStore(id, counter(), { persist: { storage, key: `app:${id}` } })(
      createPinia(),
    )
    store.add()
    await flushStore(store)
  }
  // The next page has not imported this definition: nothing leads to its key but the storage.
  defineDomainStore('wishes', counter(), { persist: { storage: memoryStorage() } })
  const { cart, pinia } = openCart({ storage })
  const plain = defineStore('plain', { state: () => ({ n: 0 }) })(pinia)
  defineStore('plain-setup', counter())(pinia)
  pinia.state.value.orders = { list: ['from the server'] }
  plain.n++
  cart.items.push('tea')
  await tick(250)
  cart.note = 'unsaved'
  void resetStores(pinia, { except: ['theme'] })
  expect([cart.items, cart.note, plain.n, pinia.state.value.orders]).toEqual([[], '', 0, undefined])
  await tick(1000)
  expect([...storage.map.keys()].sort()).toEqual(['app:theme', 'foreign', 'seawall:stores'])
  cart.note = 'next user'
  await tick(250)
  expect(storage.map.get('cart')).toContain('next user')
})

test('a throwing $reset does not stop the sign-out of other stores', async () => {
  const pinia = createPinia()
  defineDomainStore('bad', () => ({ $reset: () => JSON.parse('') }))(pinia)
  const store = defineDomainStore('counter', counter())(pinia)
  store.add()
  await expect(resetStores(pinia)).rejects.toThrow('$reset')
  expect(store.count).toBe(0)
})
