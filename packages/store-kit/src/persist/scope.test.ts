import { expect, test } from 'vitest'
import { ref } from 'vue'
import { fakeClock, memoryStorage, openCart } from '../../test/fixtures.ts'
import { flushStore, resetStores, whenRestored } from '../index.ts'

// What users have stored. These texts must stay readable in every release.
const visitors =
  '{"seawall":1,"store":"cart","version":1,"savedAt":1000,"state":[{"items":1,"note":2},[],"hi"]}'
const anns =
  '{"seawall":2,"store":"cart","owner":"ann","version":1,"savedAt":1000,"state":[{"items":1,"note":2},[],"hi"]}'

test.each([
  { user: 'ann', note: 'hi' },
  { user: 'bo', note: '' },
  { user: undefined, note: '' },
])("Ann's copy of format 2 gives $user the note '$note', and stays", async ({ user, note }) => {
  const storage = memoryStorage({ cart: anns })
  const { cart, errors } = openCart({ storage, scope: () => user })
  await flushStore(cart)
  expect({ note: cart.note, errors, stored: storage.map.get('cart') }).toEqual({
    note,
    errors: [],
    stored: anns,
  })
})

test('a copy of format 1 passes whole to whoever signs in, and then to nobody else', async () => {
  const tick = fakeClock()
  const storage = memoryStorage({ cart: visitors })
  const user = ref()
  const { cart } = openCart({ storage, scope: () => user.value })
  user.value = 'ann'
  await tick(250)
  expect(cart.note).toBe('hi')
  expect(storage.map.get('cart').replace(/"savedAt":\d+/, '"savedAt":1000')).toBe(anns)
})

test('an open store drops its state with its user, at once, and restores the next one’s', () => {
  const user = ref('bo')
  const { cart } = openCart({ storage: memoryStorage({ cart: anns }), scope: () => user.value })
  cart.items = ["Bo's"]
  user.value = 'ann'
  expect(cart.$state).toEqual({ items: [], note: 'hi' })
  user.value = undefined
  expect(cart.$state).toEqual({ items: [], note: '' })
})

test('nothing is read or written until the scope settles', async () => {
  const tick = fakeClock()
  const storage = memoryStorage({ cart: anns })
  const user = Promise.withResolvers()
  const { cart } = openCart({ storage, scope: () => user.promise })
  cart.items = ['early']
  await tick(5000)
  expect(storage.getItem).not.toHaveBeenCalled()
  expect(storage.setItem).not.toHaveBeenCalled()
  user.resolve('ann')
  await whenRestored(cart)
  expect(cart.$state).toEqual({ items: ['early'], note: 'hi' })
})

test.each([() => Promise.reject(new Error('down')), () => ({ id: 'ann' })])(
  'a scope that fails, or gives no id, leaves the storage alone',
  async (scope) => {
    const storage = memoryStorage({ cart: visitors })
    const { cart, codes } = openCart({ storage, scope })
    cart.note = 'new'
    await flushStore(cart)
    expect(codes()[0]).toBe('read-failed')
    expect(storage.map.get('cart')).toBe(visitors)
  },
)

test('after a sign-out, the next user keeps what they enter, also with a scope that is not reactive', async () => {
  const storage = memoryStorage({ cart: anns })
  let user = 'ann'
  const { cart, pinia } = openCart({ storage, scope: () => user })
  await resetStores(pinia)
  user = 'bo'
  cart.note = "Bo's"
  await flushStore(cart)
  expect(openCart({ storage, scope: () => 'bo' }).cart.note).toBe("Bo's")
})
