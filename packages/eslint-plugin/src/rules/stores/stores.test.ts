import { component, store } from '../../../test/project.ts'
import { testRule } from '../../../test/test-rule.ts'

const pinia = `import { defineStore, storeToRefs } from 'pinia'; import { ref, computed } from 'vue';`
const cart = `import { useCartStore } from '@/stores/useCartStore';`
const files = {
  'src/stores/useCartStore.ts': store('Cart', ['User']),
  'src/stores/useUserStore.ts': store('User', ['Locale']),
  'src/stores/useLocaleStore.ts': store('Locale'),
  'src/stores/index.ts': `export * from './useUserStore'; export { useCartStore as useBasket } from './useCartStore'`,
  'src/stores/useOldStore.ts': `export default defineStore('old', { state: () => ({ n: 1 }), actions: { go() {} } })`,
  'src/stores/broken.ts': 'defineStore((',
  'src/stores/cart.test.ts': store('Fake', [], 'fresh'),
  'src/pinia.ts': `export { defineStore as make } from 'pinia'`,
  'src/look-alike.ts': 'export const useMapStore = () => ({ items: [] })',
  'nested/package.json': {},
  'nested/src/stores/useFreshStore.ts': store('Fresh'),
}

testRule('one-store-per-file', {
  valid: [store('Cart'), `import { defineStore } from 'other'; defineStore('a'); defineStore('b')`],
  invalid: {
    another: [`${store('Cart')}\nexport const useUserStore = defineStore('user', () => ({}))`],
  },
})

testRule('store-setup-syntax', {
  files,
  valid: [
    store('Cart'),
    `import { defineStore } from 'other'; defineStore('a', {})`,
    `${pinia} function f(defineStore) { defineStore('a', {}) }`,
    `${pinia} import { setup } from './setup'; defineStore('a', setup)`,
    `import { defineDomainStore } from '@seawall/store-kit'; defineDomainStore('a', () => ({}), { persist: {} })`,
    `${pinia} defineStore('a', () => { const a = ref(1); const b = ref(a.value); const f = () => a.value; return { a, b, f } })`,
  ],
  invalid: {
    options: [
      `import { defineStore as define } from 'pinia'; define('a', { state: () => ({}) })`,
      `import * as p from 'pinia'; p.defineStore({ id: 'a' })`,
      `import { make } from './pinia'; const options = {}; make('a', options)`,
      `import { defineDomainStore } from '@seawall/store-kit'; defineDomainStore('a', {})`,
      `defineStore('auto-imported', {})`,
    ],
    derived: [
      `${pinia} defineStore('a', () => { const a = ref([]); const n = a.value.length; return { a, n } })`,
      `${pinia} defineStore('a', () => { const a = ref([]); return { a, sum: a.value.reduce(add) } })`,
    ],
  },
})

const named = (name, id) => `${pinia} export const ${name} = defineStore(${id}, () => ({}))`
const history = named('useOrderHistoryStore', `'order-history'`)
testRule('store-naming', {
  path: 'src/stores/useOrderHistoryStore.ts',
  valid: [
    history,
    named('useOrderHistoryStore', 'prefix + id'),
    `${pinia} export const make = (id) => { const useIt = defineStore(id, () => ({})); return useIt }`,
    { code: history, path: 'src/features/orders/stores/useOrderHistoryStore.ts' },
    {
      code: history,
      path: 'src/state/useOrderHistoryStore.ts',
      settings: { seawall: { stores: 'state' } },
    },
    { code: named('useAPIKeyStore', `'api-key'`), path: 'src/stores/useAPIKeyStore.ts' },
    { code: named('useStep2Store', `'step-2'`), path: 'src/stores/useStep2Store.ts' },
    { code: named('fake', `'x'`), path: 'src/a.test.ts' },
  ],
  invalid: {
    name: [
      { code: named('useOrders', `'order-history'`), data: { expected: 'useOrderHistoryStore' } },
      `${pinia} export default defineStore('order-history', () => ({}))`,
    ],
    id: [`'orderHistory'`, `'orders'`, 'id'].map(
      (id) => `const id = 'x'; ${named('useOrderHistoryStore', id)}`,
    ),
    file: ['src/stores/orders.ts', 'src/useOrderHistoryStore.ts'].map((path) => ({
      code: history,
      path,
    })),
  },
})

testRule('unique-store-id', {
  files,
  valid: [
    store('Fresh'),
    { code: store('Cart'), path: 'src/stores/useCartStore.ts' },
    `import { defineStore } from 'other'; defineStore('cart')`,
  ],
  invalid: {
    taken: [
      {
        code: store('Basket', [], 'cart'),
        data: { id: 'cart', others: 'src/stores/useCartStore.ts' },
      },
      `${pinia} defineStore('a', () => ({})); defineStore('a', () => ({}))`,
    ],
  },
})

testRule('no-top-level-store', {
  files,
  valid: [
    { code: store('Order', ['Cart']), path: 'src/stores/useOrderStore.ts' },
    component(`${cart} const cart = useCartStore()`),
    `${cart} router.beforeEach(() => useCartStore()); class A { cart = useCartStore() }`,
    `${cart} useCartStore(pinia)`,
    `${cart} import { createPinia } from 'pinia'; app.use(createPinia()); useCartStore()`,
    `import { useCartStore } from 'zustand-cart'; useCartStore()`,
    `import { useMapStore } from './look-alike'; useMapStore(); useUnknownStore()`,
  ],
  invalid: {
    store: [
      `${pinia} ${cart} defineStore('a', () => { const cart = useCartStore(); return {} })`,
      `${pinia} import { useBasket } from './stores'; function setup() { useBasket() } defineStore('a', setup)`,
    ],
    module: [
      `${cart} const cart = useCartStore()`,
      `import * as stores from '@/stores'; stores.useUserStore()`,
      `import { useNewStore } from './stores/useNewStore'; useNewStore()`,
      'useCartStore()',
      `<script lang="ts">${cart} useCartStore()</script>`,
    ],
  },
})

testRule('no-store-cycle', {
  files,
  path: 'src/stores/useLocaleStore.ts',
  valid: [
    store('Locale'),
    `import type { useCartStore } from './useCartStore'; ${store('Locale')}`,
    { code: store('Order', ['Cart', 'User']), path: 'src/stores/useOrderStore.ts' },
    `export const useLocaleStore = defineStore('locale', () => ({ a: () => useLocaleStore() }))`,
  ],
  invalid: {
    cycle: [
      {
        code: store('Locale', ['Cart']),
        data: { path: 'useLocaleStore → useCartStore → useUserStore → useLocaleStore' },
      },
      `export const useLocaleStore = defineStore('locale', () => ({ a: () => useUserStore() }))`,
    ],
  },
})

testRule('store-to-refs', {
  files,
  valid: [
    `${pinia} ${cart} const cart = useCartStore(); const { items, total } = storeToRefs(cart); const { add, limit, $reset } = cart`,
    `${cart} function submit() { const { items } = useCartStore() }`,
    `import { useMapStore } from './look-alike'; const { items } = useMapStore()`,
    `${cart} function useThing(useCartStore) { const { items } = useCartStore() }`,
  ],
  invalid: {
    state: [
      component(`${cart} const { items, add } = useCartStore()`),
      `import { useBasket as use } from '@/stores'; function useSum() { const cart = use(); const { total: sum } = cart }`,
      `import useOld from './stores/useOldStore'; const { n, go } = useOld()`,
      'const { items } = useCartStore()',
    ],
    action: [`${pinia} ${cart} const { add } = storeToRefs(useCartStore())`],
  },
})
