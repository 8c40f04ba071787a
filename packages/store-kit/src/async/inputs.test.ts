import { createClient } from '@seawall/api-client'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { computed, createSSRApp, markRaw, reactive, ref } from 'vue'
import { fakeClock, inScope, manual, memoryStorage } from '../../test/fixtures.ts'
import { defineDomainStore, resetStores, useAction, usePagination, useResource } from '../index.ts'

function busyAction() {
  const [busy, token, calls] = [ref(false), ref('a'), []]
  async function load(id) {
    if (busy.value) return
    busy.value = true
    calls.push(id)
    await Promise.resolve()
    busy.value = false
  }
  return { busy, token, calls, load, signed: (id) => (token.value, load(id)) }
}

function inApp(setup) {
  const pinia = createPinia()
  return { pinia, ...inScope(() => createSSRApp({}).use(pinia).runWithContext(setup)) }
}

test.each([
  ['a function', (it) => it.load],
  ['useAction', (it) => useAction(it.signed).run],
  ['a domain store', (it) => defineDomainStore('a', () => ({ go: it.signed }))().go],
  [
    'a plain store',
    (it) => {
      const store = defineStore('a', () => ({ go: it.signed }))()
      return (id) => store.go(id)
    },
  ],
])('what an action of %s reads is no input', async (_, makeAction) => {
  const tick = fakeClock()
  const [it, id, after] = [busyAction(), ref(1), ref(1)]
  inApp(() => {
    const action = makeAction(it)
    return useResource(() => Promise.all([action(id.value), after.value]))
  })
  await tick(600)
  it.token.value = 'b'
  await tick()
  expect(it.calls).toEqual([1])
  id.value = 2
  await tick()
  after.value = 2
  await tick()
  expect(it.calls).toEqual([1, 2, 2])
})

test('what an interceptor reads is no input, and a reactive query is', async () => {
  const tick = fakeClock()
  const [token, query, sent] = [ref('a'), reactive({ page: 1 }), []]
  const answer = async ({ url }) => ({ data: sent.push(token.value + new URL(url).search) })
  answer.onCall = () => ({ askedBy: token.value })
  const api = createClient({ baseURL: 'http://127.0.0.1', interceptors: [answer] })
  inScope(() => useResource(({ signal }) => api.get('/me', { query, signal })))
  token.value = 'b'
  await tick()
  query.page = 2
  await tick()
  expect(sent).toEqual(['a?page=1', 'b?page=2'])
})

test('a computed that calls an action stays an input', async () => {
  const tick = fakeClock()
  const n = ref(1)
  const { data } = inApp(() => {
    const store = defineDomainStore('a', () => ({ times: (by) => n.value * by }))()
    const double = computed(() => store.times(2))
    return useResource(() => double.value)
  })
  n.value = 2
  await tick()
  expect(data.value).toBe(4)
})

test.each([useResource, usePagination])(
  'a change inside a watched object fetches once',
  async (use) => {
    const tick = fakeClock()
    const [filters, fetcher] = [ref({ tags: ['a'] }), vi.fn(() => ({ items: [] }))]
    inScope(() => use(fetcher, { watch: filters }))
    inScope(() => use(fetcher, { watch: [() => filters.value] }))
    filters.value.tags.push('b')
    await tick()
    expect(fetcher).toHaveBeenCalledTimes(4)
  },
)

test.each([
  ['an object of refs', (n) => () => ({ n })],
  ['a list of refs', (n) => ref([n])],
  ['an object with toJSON', (n) => ref({ n, toJSON: () => 'same' })],
])('a change inside %s fetches', async (_, source) => {
  const tick = fakeClock()
  const [n, fetcher] = [ref(1), vi.fn()]
  inScope(() => useResource(fetcher, { watch: source(n) }))
  n.value++
  await tick()
  expect(fetcher).toHaveBeenCalledTimes(2)
})

test('watch stops at what is marked raw, such as the components in a route', async () => {
  const tick = fakeClock()
  const [typed, fetcher] = [reactive({ text: '' }), vi.fn()]
  const route = ref({ path: '/', instance: markRaw({ typed }) })
  inScope(() => useResource(fetcher, { watch: route }))
  typed.text = 'a'
  await tick()
  expect(fetcher).toHaveBeenCalledTimes(1)
})

test('resetStores puts a paged list back on page 1, and loads nothing', async () => {
  const tick = fakeClock()
  const asked = []
  const { pinia, store } = inApp(() => ({
    store: defineDomainStore('orders', () =>
      usePagination(({ page }) => ({ items: [asked.push(page)], total: 100 })),
    )(),
  }))
  store.page = 3
  await tick()
  await resetStores(pinia)
  await tick()
  expect([store.page, store.status, asked]).toEqual([1, 'idle', [1, 3]])
  store.page = 3
  await tick()
  expect(asked).toEqual([1, 3, 3])
})

test('like, unlike, like: the last input wins, and only the latest run is joined', async () => {
  const sent = []
  const { run } = inScope(() => useAction(async (isLiked) => void sent.push(isLiked)))
  await Promise.all([run(true), run(false), run(true), run(true)])
  expect(sent).toEqual([true, false, true])
})

test('an intent that the first release saved keeps its key', async () => {
  const saved = '{"key":"first","input":"x3mrfxg3i4dz","isUncertain":true}'
  const storage = memoryStorage({ 'seawall:intent:pay': saved })
  const address = { city: 'Lyon', since: new Date(0) }
  const { run } = inScope(() => useAction((_, { key }) => key, { persist: 'pay', storage }))
  expect((await run({ shipping: address, billing: address, lines: [1n] })).data).toBe('first')
})

test.each([defineDomainStore, defineStore])(
  'resetStores empties resources and actions, and drops late answers',
  async (define) => {
    const tick = fakeClock()
    const [api, undo] = [manual(), vi.fn()]
    const { pinia, store } = inApp(() => ({
      store: define('orders', () => ({
        ...useResource(api.fn),
        inner: useResource(api.fn),
        save: useAction(api.fn, { optimistic: () => undo }),
      }))(),
    }))
    void store.save.run()
    api.calls[1].resolve('of Ann')
    await tick()
    await resetStores(pinia)
    api.calls[0].resolve('of Ann')
    api.calls[2].reject(new Error('of Ann'))
    await tick()
    const { inner, save } = store
    expect([store.status, inner.status, save.status]).toEqual(['idle', 'idle', 'idle'])
    expect([store.data, inner.data, save.error]).toEqual([undefined, undefined, undefined])
    expect(undo).not.toHaveBeenCalled()
    void store.reload()
    api.calls[3].resolve('of Bo')
    await tick()
    expect(store.data).toBe('of Bo')
  },
)
