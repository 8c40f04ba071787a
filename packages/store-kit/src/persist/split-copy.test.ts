import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { createPinia } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { memoryStorage, openCart } from '../../test/fixtures.ts'
import { defineDomainStore, flushStore, resetStores, whenRestored } from '../index.ts'

const baseKey = 'cart:seawall-base'
const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }))

const head =
  '{"seawall":3,"store":"cart","head":"h2","version":1,"savedAt":2000,"state":[{"note":1},"typed"]}'
const base =
  '{"seawall":1,"store":"cart","replaces":"h1","version":1,"savedAt":1000,"state":[{"items":1,"note":3},[2],"tea","first"]}'

async function withRows(length, options = {}) {
  const storage = options.storage ?? memoryStorage()
  const opened = openCart({ ...options, storage })
  await whenRestored(opened.cart)
  opened.cart.items = rows(length)
  await flushStore(opened.cart)
  return { ...opened, storage }
}

async function type(cart, note = 'typed') {
  cart.note = note
  await flushStore(cart)
}

/** The characters that `work` reads from the storage and writes to it. */
async function trafficOf({ getItem, setItem }, work) {
  getItem.mockClear()
  setItem.mockClear()
  await work()
  const texts = [
    ...getItem.mock.results.map(({ value }) => value ?? ''),
    ...setItem.mock.calls.map(([, text]) => text),
  ]
  return texts.join('').length
}

function refuse(storage, isRefused) {
  storage.setItem.mockImplementation((key, text) => {
    if (isRefused(key)) throw new DOMException('Full', 'QuotaExceededError')
    storage.map.set(key, text)
  })
}

describe('a keystroke beside a large field', () => {
  test('reads and writes as much beside 10,000 rows as beside 1,000', async () => {
    const traffic = []
    for (const length of [1000, 10_000]) {
      const { cart, storage } = await withRows(length)
      traffic.push(await trafficOf(storage, () => type(cart)))
      expect(openCart({ storage }).cart.$state).toEqual({ items: rows(length), note: 'typed' })
    }
    expect(traffic[1]).toBe(traffic[0])
    expect(traffic[1]).toBeLessThan(500)
  })

  test('is as cheap after a reload, and keeps what was typed into another field', async () => {
    const storage = memoryStorage()
    const setup = () => ({ items: ref([]), note: ref(''), filter: ref({ text: '' }) })
    const open = () => defineDomainStore('cart', setup, { persist: { storage } })(createPinia())
    const first = open()
    first.items = rows(1000)
    await flushStore(first)
    await type(first)

    const second = open()
    second.filter.text = 'tea'
    expect(await trafficOf(storage, () => flushStore(second))).toBeLessThan(500)
    expect(open().$state).toEqual({ items: rows(1000), note: 'typed', filter: { text: 'tea' } })
  })

  test('is as cheap while a third field holds one of the rows', async () => {
    const storage = memoryStorage()
    const setup = () => ({ items: ref([]), note: ref(''), selected: ref() })
    const open = () => defineDomainStore('cart', setup, { persist: { storage } })(createPinia())
    const store = open()
    store.items = rows(1000)
    await flushStore(store)
    store.selected = store.items[7]
    await flushStore(store)
    expect(await trafficOf(storage, () => type(store))).toBeLessThan(500)
    const reloaded = open()
    expect(reloaded.selected).toBe(reloaded.items[7])
  })
})

describe('stored format 3', () => {
  test('opens from a fixed copy', () => {
    const storage = memoryStorage({ cart: head, [baseKey]: base })
    expect(openCart({ storage }).cart.$state).toEqual({ items: ['tea'], note: 'typed' })
  })

  test.each([
    ['the base has replaced', head.replace('h2', 'h1')],
    ['is of another user', head.replace('"version"', '"owner":"bob","version"')],
    ['is of an older version', head.replace('"version":1', '"version":0')],
  ])('ignores a head that %s', (_, cart) => {
    const storage = memoryStorage({ cart, [baseKey]: base })
    expect(openCart({ storage }).cart.$state).toEqual({ items: ['tea'], note: 'first' })
  })

  test('takes over a large copy of format 1 at the first change', async () => {
    const items = rows(2000).map(({ name }) => name)
    const state = [{ items: 1, note: 2 }, items.map((_, index) => index + 3), 'hi', ...items]
    const released = { seawall: 1, store: 'cart', version: 1, savedAt: 1000, state }
    const storage = memoryStorage({ cart: JSON.stringify(released) })
    await type(openCart({ storage }).cart)
    expect(storage.map.get('cart')).toMatch(/^\{"seawall":3,"store":"cart","head":/)
    expect(openCart({ storage }).cart.$state).toEqual({ items, note: 'typed' })
  })

  test('keeps a deleted default key away, whichever record has its field', async () => {
    const storage = memoryStorage()
    const setup = () => ({ items: ref([]), a: ref({ x: 1, y: 2 }), b: ref({ x: 1, y: 2 }) })
    const open = () => defineDomainStore('cart', setup, { persist: { storage } })(createPinia())
    const store = open()
    store.items = rows(1000)
    delete store.a.x
    await flushStore(store)
    delete store.b.y
    await flushStore(store)
    expect(open().$state).toEqual({ items: rows(1000), a: { y: 2 }, b: { x: 1 } })
  })

  test('is migrated and checked as one state', async () => {
    const storage = memoryStorage({ cart: head, [baseKey]: base })
    const migrate = vi.fn(({ items, note }) => ({ items: [...items, note], note: '' }))
    await flushStore(openCart({ storage, version: 2, migrate }).cart)
    expect(openCart({ storage, version: 2, migrate }).cart.items).toEqual(['tea', 'typed'])
    expect(migrate).toHaveBeenCalledOnce()
  })

  test('is set aside whole when it cannot be migrated', async () => {
    const storage = memoryStorage({ cart: head, [baseKey]: base })
    const { cart, codes } = openCart({ storage, version: 2 })
    await type(cart, 'new')
    expect(codes()).toEqual(['migration-failed'])
    expect(storage.map.get('cart:seawall-kept')).toBe(`${head}\n${base}`)
    expect(openCart({ storage, version: 2 }).cart.$state).toEqual({ items: [], note: 'new' })
  })

  test.each([
    ['is missing', {}],
    ['was cut off', { [baseKey]: base.slice(0, -9) }],
  ])('is reported as corrupt when its base %s', async (_, entries) => {
    const storage = memoryStorage({ cart: head, ...entries })
    const { cart, codes } = openCart({ storage })
    await type(cart, 'new')
    expect(codes()).toEqual(['corrupt'])
    expect(openCart({ storage }).cart.note).toBe('new')
  })

  test('expires by the time of the last keystroke, and leaves nothing', () => {
    const storage = memoryStorage({ cart: head, [baseKey]: base })
    expect(openCart({ storage, ttl: Date.now() - 1001 }).cart.items).toEqual(['tea'])
    expect(openCart({ storage, ttl: 1 }).cart.items).toEqual([])
    expect([...storage.map.keys()]).toEqual([])
  })

  test("never gives one user's rows to the next", async () => {
    const { storage } = await withRows(1000, { scope: () => 'ann' })
    await type(openCart({ storage, scope: () => 'bob' }).cart)
    expect(openCart({ storage, scope: () => 'bob' }).cart.items).toEqual([])
    expect([...storage.map.values()].join()).not.toContain('Row 1')
  })

  test("keeps a user's keystroke on top of what a visitor's tab has written", async () => {
    const options = { storage: memoryStorage(), sync: true, scope: () => 'ann' }
    const { cart } = openCart(options)
    await withRows(1000, { ...options, scope: () => undefined })
    await type(cart)
    expect(openCart(options).cart.$state).toEqual({ items: rows(1000), note: 'typed' })
  })

  test('goes whole at sign-out, and lists both keys for a release that knows only one', async () => {
    const { storage, pinia } = await withRows(1000)
    expect(storage.map.get('seawall:stores').split('\n').toSorted()).toEqual(['cart', baseKey])
    await resetStores(pinia)
    expect([...storage.map.keys()]).toEqual([])
  })
})

describe('a write that goes wrong', () => {
  test('leaves the new state whole when only its first record lands', async () => {
    const { cart, storage } = await withRows(1000)
    await type(cart, 'before')
    refuse(storage, (key) => key === 'cart')
    cart.items.pop()
    await type(cart, 'after')
    expect(openCart({ storage }).cart.$state).toEqual({ items: rows(999), note: 'after' })
  })

  test('leaves the old state whole when none lands', async () => {
    const { cart, storage, codes } = await withRows(1000)
    await type(cart, 'before')
    refuse(storage, (key) => key === baseKey)
    cart.items.pop()
    await type(cart, 'after')
    expect(codes()).toEqual(['write-failed'])
    expect(openCart({ storage }).cart.$state).toEqual({ items: rows(1000), note: 'before' })
  })

  test('stays with one record where a second finds no room', async () => {
    const storage = memoryStorage()
    refuse(storage, (key) => key === baseKey)
    const { cart, codes } = await withRows(1000, { storage })
    await type(cart)
    expect(codes()).toEqual([])
    expect(openCart({ storage }).cart.$state).toEqual({ items: rows(1000), note: 'typed' })
  })
})

test('whichever of two tabs wrote last, a reload gives exactly its state', async () => {
  const edit = fc.oneof(
    fc.record({ note: fc.constantFrom('', 'a', 'b') }),
    fc.record({ items: fc.constantFrom(0, 300, 301).map(rows) }),
  )
  const steps = fc.array(fc.record({ tab: fc.nat(1), edit }), { minLength: 1, maxLength: 8 })
  const property = fc.asyncProperty(steps, async (edits) => {
    const storage = memoryStorage()
    const tabs = [openCart({ storage }).cart, openCart({ storage }).cart]
    for (const { tab, edit } of edits) {
      const before = JSON.stringify(tabs[tab].$state)
      tabs[tab].$patch(structuredClone(edit))
      await flushStore(tabs[tab])
      const after = JSON.stringify(tabs[tab].$state)
      if (after !== before) expect(JSON.stringify(openCart({ storage }).cart.$state)).toBe(after)
    }
  })
  await fc.assert(property, { ...fuzzing, numRuns: fuzzing.numRuns / 10 })
})
