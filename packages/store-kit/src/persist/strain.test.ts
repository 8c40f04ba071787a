import { getHeapStatistics } from 'node:v8'
import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { createPinia } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import { memoryStorage, openCart } from '../../test/fixtures.ts'
import { defineDomainStore, flushStore } from '../index.ts'

const envelope = (state) => `{"seawall":1,"store":"cart","version":1,"savedAt":1,"state":${state}}`
const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}` }))

describe('a storage with little room', () => {
  function withQuota(quota, entries) {
    const storage = { ...memoryStorage(entries), listKeys: () => [] }
    storage.setItem.mockImplementation((key, value) => {
      const others = [...storage.map].filter(([other]) => other !== key)
      if (others.reduce((sum, [, text]) => sum + text.length, value.length) > quota)
        throw new DOMException('Full', 'QuotaExceededError')
      storage.map.set(key, value)
    })
    return storage
  }

  test.each([
    { corrupt: 600, note: 10 },
    { corrupt: 400, note: 700 },
  ])('saves $note letters, and reports that $corrupt corrupt ones made way', async (lengths) => {
    const storage = withQuota(1000, { cart: '{'.repeat(lengths.corrupt) })
    const { cart, codes } = openCart({ storage })
    cart.note = 'x'.repeat(lengths.note)
    await flushStore(cart)
    expect(codes()).toEqual(['corrupt', 'copy-lost'])
    expect(openCart({ storage }).cart.note).toBe(cart.note)
  })

  test('keeps what was set aside when deleting it would not help', async () => {
    const storage = withQuota(1000, { cart: '{{' })
    const { cart, codes } = openCart({ storage })
    cart.note = 'x'.repeat(2000)
    await flushStore(cart)
    expect(codes()).toEqual(['corrupt', 'write-failed'])
    expect(storage.map.get('cart:seawall-kept')).toBe('{{')
  })
})

describe('a large field', () => {
  test('is not walked for a change in a small one', async () => {
    const storage = memoryStorage()
    const { cart } = openCart({ storage })
    const read = vi.fn(() => 1)
    cart.items = [Object.defineProperty({}, 'spy', { get: read, enumerable: true }), ...rows(500)]
    await flushStore(cart)
    read.mockClear()
    cart.note = 'typed'
    await flushStore(cart)
    expect(read).not.toHaveBeenCalled()
    cart.items[500].name = 'edited'
    await flushStore(cart)
    expect(openCart({ storage }).cart.$state).toEqual(cart.$state)
  })

  test('comes back whole beside any small one, and still shares its objects', async () => {
    const storage = memoryStorage()
    const { cart } = openCart({ storage })
    cart.items = rows(300)
    const values = fc.anything({
      key: fc.constantFrom('a', 'b', '0'),
      ...{ withDate: true, withMap: true, withSet: true, withBigInt: true, withSparseArray: true },
    })
    const property = fc.asyncProperty(values, async (value) => {
      cart.note = { value }
      await flushStore(cart)
      const reloaded = openCart({ storage }).cart
      expect(reloaded.items[299]).toEqual(cart.items[299])
      expect(reloaded.note).toEqual(cart.note)
      reloaded.$dispose()
    })
    await fc.assert(property, { ...fuzzing, numRuns: fuzzing.numRuns / 4 })
    cart.note = cart.items[7]
    await flushStore(cart)
    const reloaded = openCart({ storage }).cart
    expect(reloaded.note).toBe(reloaded.items[7])
  })

  test('is saved by flushStore after a change that Vue cannot see', async () => {
    const storage = memoryStorage()
    const setup = () => ({ list: shallowRef(rows(500)), note: ref('') })
    const store = defineDomainStore('cart', setup, { persist: { storage } })(createPinia())
    store.list.push('unseen')
    await flushStore(store)
    expect(storage.map.get('cart:seawall-base')).toContain('unseen')
  })
})

describe('input with no bound', () => {
  const nested = (depth) => `{"note":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}`
  const chain = Array.from({ length: 100_000 }, (_, index) => `{"note":${index + 1}}`)

  test('is tried in a small heap', () => {
    expect(getHeapStatistics().heap_size_limit).toBeLessThan(512 * 2 ** 20)
  })

  test.each([
    ['plain JSON nested 100,000 deep', nested(100_000)],
    ['our format nested as deep', envelope(`[${chain.join()},1]`)],
    ['an array of four billion empty places', envelope('[{"items":1},[-7,4000000000]]')],
  ])('%s is refused, and kept', async (_, text) => {
    const storage = memoryStorage({ cart: text })
    const { cart, codes } = openCart({ storage })
    cart.note = 'new'
    await flushStore(cart)
    expect(codes()).toEqual(['corrupt'])
    expect(storage.map.get('cart:seawall-kept') === text).toBe(true)
  })

  test.each([9000, 100_000])('state nested %i deep is not written', async (depth) => {
    const { cart, codes } = openCart({ storage: memoryStorage() })
    cart.note = JSON.parse(nested(depth))
    await flushStore(cart)
    expect(codes()).toEqual(['unserializable'])
  })
})

test('any stored text is restored or reported, and the store then saves or says why not', async () => {
  const index = fc.integer({ min: -7, max: 5 })
  const tag = fc.constantFrom(
    ...'Date Map Set BigInt null RegExp Object URL Uint8Array ArrayBuffer'.split(' '),
  )
  const entry = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(fc.oneof(index, fc.nat())),
    fc.dictionary(fc.constantFrom('a', '__proto__', 'toJSON', 'length'), index),
    fc
      .tuple(tag, fc.array(fc.oneof(index, fc.string()), { maxLength: 3 }))
      .map((parts) => parts.flat()),
  )
  const odd = (usual) =>
    fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, fc.jsonValue({ maxDepth: 2 }))
  const record = fc.record({
    seawall: odd(1),
    version: odd(1),
    owner: odd(undefined),
    savedAt: odd(1),
    changedAt: odd(undefined),
    removed: odd(undefined),
    state: fc.array(entry, { minLength: 5 }).map((rest) => [{ items: 1, note: 2 }, ...rest]),
  })
  const texts = fc.oneof(fc.string(), fc.json(), {
    arbitrary: record.map(JSON.stringify),
    weight: 8,
  })
  const heads = record.map((members) =>
    JSON.stringify(members).replace(/^\{"seawall":1,/, '{"seawall":3,"store":"cart","head":"h",'),
  )
  const property = fc.asyncProperty(fc.oneof(texts, heads), texts, async (text, base) => {
    const storage = memoryStorage({ cart: text, 'cart:seawall-base': base })
    const { cart, codes } = openCart({ storage, sync: true })
    cart.note = 'a new note'
    await flushStore(cart)
    expect(['corrupt', 'invalid', 'migration-failed', 'newer-version', 'unserializable']).toEqual(
      expect.arrayContaining(codes()),
    )
    const isExcused = codes().includes('newer-version') || codes().includes('unserializable')
    expect([...storage.map.values()].join().includes('a new note')).toBe(!isExcused)
    cart.$dispose()
  })
  await fc.assert(property, fuzzing)
})
