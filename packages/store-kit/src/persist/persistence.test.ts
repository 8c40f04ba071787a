import { createPinia, defineStore } from 'pinia'
import persistedState from 'pinia-plugin-persistedstate'
import { expect, test, vi } from 'vitest'
import { createApp, nextTick, reactive, ref } from 'vue'
import { z } from 'zod'
import { fakeClock, manual, memoryStorage, openCart } from '../../test/fixtures.ts'
import { defineDomainStore, flushStore, resetStores, whenRestored } from '../index.ts'

// What users have stored. This text must stay readable in every release.
const formatOne =
  '{"seawall":1,"store":"cart","version":1,"savedAt":1000,"state":[{"items":1,"note":8},[2,3,5,7],["Date","2026-03-01T00:00:00.000Z"],["Map",4,4],"a",["Set",6],1,["BigInt","9007199254740993"],"hi"]}'
const rich = {
  items: [new Date('2026-03-01'), new Map([['a', 'a']]), new Set([1]), 9007199254740993n],
  note: 'hi',
}
const refuse = () => {
  throw new DOMException('No', 'QuotaExceededError')
}

test('format 1 is restored before the store is returned, with its rich values', () => {
  expect(openCart({ storage: memoryStorage({ cart: formatOne }) }).cart.$state).toEqual(rich)
})

test('writes format 1 within 250 ms, once for many changes, and never untouched defaults', async () => {
  const tick = fakeClock()
  const storage = { ...memoryStorage(), listKeys: () => [] }
  const { cart } = openCart({ storage })
  await tick(1000)
  expect(storage.setItem).not.toHaveBeenCalled()
  cart.items.push(...structuredClone(rich.items))
  cart.note = 'hi'
  await tick(250)
  expect(storage.setItem).toHaveBeenCalledOnce()
  expect(storage.map.get('cart').replace(/"savedAt":\d+/, '"savedAt":1000')).toBe(formatOne)
  cart.items[1].set('deep', 'change')
  await tick(250)
  expect(storage.map.get('cart')).toContain('deep')
})

test('constant change does not put the write off, and only picked fields are stored', async () => {
  const tick = fakeClock()
  const storage = memoryStorage()
  const { cart } = openCart({ storage, pick: ['items'] })
  cart.note = 'secret'
  for (let step = 0; step < 10; step++) {
    cart.items.push(step)
    await tick(25)
  }
  expect(storage.map.get('cart')).toContain('items')
  expect(storage.map.get('cart')).not.toContain('secret')
})

test('an older version is migrated, once', async () => {
  const storage = memoryStorage({ cart: formatOne })
  const migrate = vi.fn((state, from) => ({ ...state, note: `${state.note} from ${from}` }))
  await flushStore(openCart({ storage, version: 2, migrate }).cart)
  expect(openCart({ storage, version: 2, migrate }).cart.note).toBe('hi from 1')
  expect(migrate).toHaveBeenCalledOnce()
})

test.each(['"version":1', '"seawall":1'])(
  'a newer %s is left untouched, also if it arrives later',
  async (part) => {
    const newer = formatOne.replace(part, part.replace('1', '3'))
    const storage = memoryStorage()
    const before = openCart({ storage })
    storage.map.set('cart', newer)
    for (const { cart, codes } of [before, openCart({ storage })]) {
      cart.note = 'mine'
      await flushStore(cart)
      expect([cart.items, codes(), storage.map.get('cart')]).toEqual([[], ['newer-version'], newer])
    }
  },
)

test.each([
  ['corrupt', 'secret{', {}],
  ['corrupt', 'null', {}],
  ['corrupt', '[1]', {}],
  ['corrupt', formatOne.slice(0, 90), {}],
  ['corrupt', '{"seawall":1,"version":1,"state":"x"}', {}],
  ['invalid', '{"items":"no list"}', {}],
  ['invalid', formatOne, { schema: z.object({ note: z.number() }) }],
  ['migration-failed', formatOne, { version: 2 }],
  ['migration-failed', formatOne, { version: 2, migrate: refuse }],
  ['migration-failed', formatOne, { version: 2, migrate() {} }],
])('%s data is reported and kept, and the app works: %s', async (code, text, options) => {
  const storage = memoryStorage({ cart: text })
  const { cart, codes, errors, pinia } = openCart({ storage, ...options })
  expect([cart.items, codes()]).toEqual([[], [code]])
  expect(`${errors[0]} ${errors[0].cause}`).not.toContain('secret')
  cart.note = 'new'
  await flushStore(cart)
  expect(storage.map.get('cart:seawall-kept')).toBe(text)
  expect(storage.map.get('cart')).toContain('new')
  await resetStores(pinia)
  expect(storage.map.size).toBe(0)
})

test('a full storage never costs the unreadable copy, and the write is tried again', async () => {
  const storage = memoryStorage({ cart: '{' })
  storage.setItem.mockImplementationOnce(refuse)
  const { cart, codes } = openCart({ storage })
  cart.note = 'new'
  await flushStore(cart)
  expect([codes(), storage.map.get('cart')]).toEqual([['corrupt', 'write-failed'], '{'])
  await flushStore(cart)
  expect(storage.map.get('cart')).toContain('new')
})

test('what could not be read at first is not overwritten later', async () => {
  const storage = memoryStorage({ cart: formatOne })
  storage.getItem.mockImplementationOnce(refuse)
  const { cart, codes } = openCart({ storage })
  cart.note = 'new'
  await flushStore(cart)
  expect(codes()).toEqual(['read-failed'])
  expect(openCart({ storage }).cart.$state).toEqual({ ...rich, note: 'new' })
})

test('a value that cannot be stored is named, and the last good copy stays', async () => {
  const storage = memoryStorage({ cart: formatOne })
  const { cart, errors } = openCart({ storage })
  cart.items = [() => {}]
  await flushStore(cart)
  expect(errors).toMatchObject([{ code: 'unserializable', cause: { path: '.items[0]' } }])
  expect(storage.map.get('cart')).toBe(formatOne)
})

test('an expired copy is removed', () => {
  fakeClock()
  const storage = memoryStorage({ cart: formatOne })
  vi.setSystemTime(1999)
  expect(openCart({ storage, ttl: 1000 }).cart.note).toBe('hi')
  vi.setSystemTime(2000)
  expect([openCart({ storage, ttl: 1000 }).cart.note, storage.map.size]).toEqual(['', 0])
})

test('asynchronous storage: nothing is written before the restore ends, and an early change stays', async () => {
  const tick = fakeClock()
  const storage = memoryStorage({ cart: formatOne })
  const read = manual()
  storage.getItem.mockImplementationOnce(read.fn)
  const { cart } = openCart({ storage, schema: z.looseObject({}).refine(async () => true) })
  cart.note = 'early'
  await tick(5000)
  expect(storage.setItem).not.toHaveBeenCalled()
  read.calls[0].resolve(formatOne)
  await whenRestored(cart)
  expect(cart.$state).toEqual({ ...rich, note: 'early' })
  await tick(250)
  expect(storage.map.get('cart')).toContain('early')
  expect(storage.map.get('cart:seawall-kept')).toBe(formatOne)
})

test('a sign-out during the restore does not bring the user back', async () => {
  const storage = memoryStorage({ cart: formatOne })
  const read = manual()
  storage.getItem.mockImplementationOnce(read.fn)
  const { cart, pinia } = openCart({ storage })
  const done = resetStores(pinia)
  read.calls[0].resolve(formatOne)
  await done
  expect([cart.note, storage.map.size]).toEqual(['', 0])
})

test('with sync, a change that a crossing write has put back is written again', async () => {
  const storage = memoryStorage()
  const [first, second] = [openCart({ storage, sync: true }), openCart({ storage, sync: true })]
  first.cart.note = 'first'
  await flushStore(first.cart)
  storage.getItem.mockReturnValueOnce(null)
  second.cart.items = ['second']
  await flushStore(second.cart)
  expect(storage.map.get('cart')).not.toContain('first')

  // Without a page no message comes, so the first tab looks again only before a write.
  first.cart.items = ['second', 'third']
  await flushStore(first.cart)
  expect(openCart({ storage }).cart.$state).toEqual({ items: ['second', 'third'], note: 'first' })
})

test('adopts what pinia-plugin-persistedstate stored', async () => {
  const storage = memoryStorage()
  const setup = () => ({
    at: ref(new Date(0)),
    tags: ref(new Set()),
    form: reactive({ name: '', step: 1 }),
  })
  const pinia = createPinia().use(persistedState)
  createApp({}).use(pinia)
  const old = defineStore('profile', setup, {
    persist: { storage, pick: ['at', 'tags', 'form.name'] },
  })(pinia)
  old.at = new Date(5)
  old.form.name = 'Ann'
  await nextTick()
  const store = defineDomainStore('profile', setup, { persist: { storage } })(createPinia())
  expect(store.$state).toEqual({ at: new Date(5), tags: new Set(), form: { name: 'Ann', step: 1 } })
  await flushStore(store)
  expect(JSON.parse(storage.map.get('profile')).seawall).toBe(1)
})
