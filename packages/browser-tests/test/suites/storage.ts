import { expect, test } from 'vitest'
import { json } from '../answers.ts'

async function startStore(kit, area) {
  const storage = area === 'IndexedDB' ? kit.indexedDbStorage() : localStorage
  const useStore = kit.defineDomainStore(area.toLowerCase(), () => ({ cart: kit.ref() }), {
    persist: { version: 1, storage, sync: true },
  })
  const pinia = kit.createPinia()
  kit.createApp({}).use(pinia)
  kit.store = useStore(pinia)
  await kit.whenRestored(kit.store)
}

function readCart({ store: { cart } }) {
  return cart && [cart.at.toISOString(), [...cart.lines], typeof cart.total, `${cart.total}`]
}

function startCache(kit) {
  const cache = kit.withCache({ scope: () => 'ann', storage: localStorage })
  kit.client = kit.api.extend({ interceptors: kit.recommended({ cache }) })
}

function startOutbox(kit, user) {
  kit.outbox = kit.createOutbox({
    scope: () => user,
    base: 10,
    cap: 100,
    attempts: 10_000,
    send: (text, { signal }) => kit.api.post('/notes', {}, { headers: { 'x-note': text }, signal }),
  })
}

export function storage(open) {
  test.each(['localStorage', 'IndexedDB'])(
    'a store in %s reaches another tab, and outlasts a reload',
    async (area) => {
      const [first, second] = [await open(), await open()]
      for (const tab of [first, second]) await tab.run(startStore, area)
      await first.run(({ store, flushStore }) => {
        store.cart = { at: new Date(0), lines: new Map([['kettle', 2]]), total: 2n ** 64n }
        return flushStore(store)
      })
      const cart = ['1970-01-01T00:00:00.000Z', [['kettle', 2]], 'bigint', '18446744073709551616']
      await expect.poll(() => second.run(readCart)).toEqual(cart)

      await first.reload()
      await first.run(startStore, area)
      expect(await first.run(readCart)).toEqual(cart)
    },
  )

  test("the cache's saved copy stands in after a reload", async () => {
    let isUp = true
    const tab = await open((_, response) => json(response, isUp && ['kettle'], isUp ? 200 : 503))
    await tab.run(startCache)
    await tab.run(({ client }) => client.get('/catalogue'))
    await expect.poll(() => tab.run(() => JSON.stringify({ ...localStorage }))).toContain('kettle')

    isUp = false
    await tab.reload()
    await tab.run(startCache)
    const saved = await tab.run(async ({ client }) => {
      const { data, cache } = await client.request({ url: '/catalogue' })
      return [data, cache.source, cache.stale]
    })
    expect(saved).toEqual([['kettle'], 'cache', true])
  })

  test('the outbox outlasts a reload, and two tabs send each item once, in order', async () => {
    let isUp = false
    const arrived = []
    const first = await open(({ headers }, response) => {
      if (isUp) arrived.push(headers['x-note'])
      json(response, {}, isUp ? 200 : 503)
    })
    await first.run(startOutbox, 'ann')
    await first.run(async ({ outbox }) => {
      for (const text of ['one', 'two', 'three']) await outbox.enqueue(text)
      // WebKit leaves IndexedDB blocked when a page goes in the middle of a transaction.
      outbox.close()
      await outbox.drain()
    })
    await first.reload()
    const second = await open()

    isUp = true
    for (const tab of [first, second]) await tab.run(startOutbox, 'ann')
    for (const tab of [first, second]) await tab.run(({ outbox }) => void outbox.drain())
    await expect.poll(() => arrived).toContain('three')
    for (const tab of [first, second]) await tab.run(({ outbox }) => outbox.drain())
    expect(arrived).toEqual(['one', 'two', 'three'])
  })
}
