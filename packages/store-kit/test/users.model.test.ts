import { fuzzing } from '@seawall/test-support'
import * as fc from 'fast-check'
import { createPinia } from 'pinia'
import { expect, test } from 'vitest'
import { effectScope, ref } from 'vue'
import { defineDomainStore, resetStores, useAction } from '../src/index.ts'
import { fakeClock, memoryStorage } from './fixtures.ts'

const after = (ms, task) => new Promise((resolve) => setTimeout(() => resolve(task()), ms))

function slow(storage) {
  return {
    getItem: (key) => after(7, () => storage.getItem(key)),
    setItem: (key, value) => after(11, () => storage.setItem(key, value)),
    removeItem: (key) => after(3, () => storage.removeItem(key)),
    listKeys: () => [...storage.map.keys()],
  }
}

/** One page load. Whatever is entered or sent in it is marked with its user. */
function openTab({ disk, sync, isSlow, isAsync, keys }, name) {
  const user = ref(name)
  const scope = () => (isAsync ? Promise.resolve(user.value) : user.value)
  const pinia = createPinia()
  const store = defineDomainStore('form', () => ({ lines: ref([]), address: ref() }), {
    persist: { storage: isSlow ? slow(disk) : disk, scope, sync },
  })(pinia)
  function send(_input, { key }) {
    keys.set(key, new Set(keys.get(key)).add(user.value))
    return after(30, () => Promise.reject({ outcomeUnknown: true }))
  }
  const page = effectScope()
  const order = page.run(() => useAction(send, { persist: 'order', storage: disk, scope }))
  function close() {
    page.stop()
    store.$dispose()
  }
  return { user, store, pinia, order, close }
}

const users = fc.constantFrom('ann', 'bo', undefined)
const step = fc.record({
  act: fc.constantFrom('type', 'type', 'order', 'change user', 'sign out', 'reload'),
  tab: fc.nat(1),
  user: users,
  wait: fc.constantFrom(0, 0, 5, 20, 104, 300),
})
const setting = fc.record({ sync: fc.boolean(), isSlow: fc.boolean(), isAsync: fc.boolean() })

test("no tab shows what another user entered, or sends under another's key", async () => {
  const tick = fakeClock()
  let restored = 0
  const steps = fc.array(step, { minLength: 20, maxLength: 40 })
  const property = fc.asyncProperty(setting, steps, async (options, steps) => {
    const site = { ...options, disk: memoryStorage(), keys: new Map() }
    const tabs = [openTab(site, 'ann'), openTab(site, 'ann')]
    for (const { act, tab: index, user, wait } of steps) {
      const tab = tabs[index]
      if (act === 'type') tab.store.lines.push((tab.store.address = tab.user.value))
      if (act === 'order') void tab.order.run('the same cart')
      if (act === 'change user') tab.user.value = user
      if (act === 'sign out') void resetStores(tab.pinia)
      if (act === 'reload') {
        tab.close()
        tabs[index] = openTab(site, user)
      }
      await tick(wait)
      if (act === 'reload' && tabs[index].store.address) restored++
      for (const { store, user } of tabs) {
        const authors = [...store.lines, store.address]
        expect(authors.filter((author) => author && author !== user.value)).toEqual([])
      }
    }
    for (const tab of tabs) tab.close()
    await tick(1000)
    // A visitor's key passes to whoever signs in, in each tab.
    for (const senders of site.keys.values())
      if (!senders.has(undefined)) expect(senders.size).toBe(1)
  })
  await fc.assert(property, fuzzing)
  expect(restored).toBeGreaterThan(10)
})
