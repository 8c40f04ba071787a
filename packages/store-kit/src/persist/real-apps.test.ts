import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { computed, nextTick, reactive, readonly, ref, shallowReadonly, toRefs, watch } from 'vue'
import { z } from 'zod'
import { memoryStorage } from '../../test/fixtures.ts'
import { defineDomainStore, flushStore, resetStores, whenRestored } from '../index.ts'

/** Each call of `open` is a page load. */
function site(storage = memoryStorage()) {
  const open = (setup, persist) => {
    const store = defineDomainStore('page', setup, { persist: { storage, ...persist } })(
      createPinia(),
    )
    onTestFinished(() => store.$dispose())
    return store
  }
  const save = async (setup, change, persist) => {
    const store = open(setup, persist)
    await whenRestored(store)
    await change(store)
    await flushStore(store)
    return store
  }
  return { open, save, stored: () => storage.map.get('page') }
}

test.each([
  ['readonly(reactive())', (user) => ({ user: readonly(user) }), (store) => store.user.name],
  ['shallowReadonly', (user) => ({ user: shallowReadonly(user) }), (store) => store.user.name],
  ['toRefs(readonly())', (user) => toRefs(readonly(user)), (store) => store.name],
  ['an object of refs', (user) => ({ user: toRefs(user) }), (store) => store.user.name],
  [
    'a readonly object of refs',
    (user) => ({ user: readonly(toRefs(user)) }),
    (store) => store.user.name,
  ],
  [
    'a readonly ref in a reactive object',
    (user) => ({ state: reactive({ name: readonly(toRefs(user).name) }) }),
    (store) => store.state.name,
  ],
  [
    'a part of a larger object, with a link back',
    (user) => {
      const state = reactive({ user })
      user.owner = state
      return { state: readonly(state) }
    },
    (store) => store.state.user.name,
  ],
  [
    'a ref deep in a reactive object',
    (user) => ({ state: reactive({ account: { age: 0, ...toRefs(user) } }) }),
    (store) => store.state.account.name,
  ],
  [
    'an object with a getter',
    (user) => ({
      user: Object.defineProperty(user, 'label', { get: () => user.name, enumerable: true }),
    }),
    (store) => store.user.label,
  ],
  [
    'a reactive class instance',
    (user) => ({ user: readonly(Object.setPrototypeOf(user, class User {}.prototype)) }),
    (store) => store.user.name,
  ],
])('state exposed as %s is stored and reset', async (_, expose, nameIn) => {
  const setup = () => {
    const user = reactive({ name: '' })
    return { ...expose(user), signIn: () => (user.name = 'Ann'), greet: () => user.name }
  }
  const { open, save } = site()
  await save(setup, (store) => store.signIn())
  const store = open(setup)
  expect([nameIn(store), store.greet()]).toEqual(['Ann', 'Ann'])
  await resetStores(store._p)
  expect([nameIn(store), store.greet()]).toEqual(['', ''])
})

test('omitted fields are never stored, also nested ones and those of an earlier release', async () => {
  const setup = () => ({ password: ref(''), card: reactive({ holder: '', cvc: '' }) })
  const omit = ['password', 'card.cvc']
  const { open, save, stored } = site()
  await save(setup, (store) =>
    store.$patch({ password: 'secret', card: { holder: 'Ann', cvc: 'secret' } }),
  )
  const store = open(setup, { omit })
  expect(store.$state).toEqual({ password: '', card: { holder: 'Ann', cvc: '' } })
  await flushStore(store)
  expect(stored()).not.toContain('secret')
  store.$patch({ password: 'secret', card: { holder: 'Bo', cvc: 'secret' } })
  await flushStore(store)
  expect([stored().includes('Bo'), stored().includes('secret'), store.card.cvc]).toEqual([
    true,
    false,
    'secret',
  ])
})

test.each([
  [{ paths: ['name'] }, 'persist.paths is not an option'],
  [{ omit: ['pasword'] }, 'persist.omit names "pasword"'],
])('%j is reported', (persist, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  site().open(() => ({ name: ref('') }), persist)
  expect(warn.mock.calls.join()).toContain(message)
})

test.each([ref, reactive])(
  'a new nested default appears, and a removed key stays away',
  async (wrap) => {
    const { open, save } = site()
    const first = () => ({ prefs: wrap({ mail: { daily: true }, pinned: { home: 1 } }) })
    const second = () => ({
      prefs: wrap({ mail: { daily: true, weekly: true }, pinned: { home: 1 }, size: 2 }),
    })
    await save(first, ({ prefs }) => {
      prefs.mail.daily = false
      delete prefs.pinned.home
    })
    const schema = z.object({ prefs: z.looseObject({ size: z.number() }) })
    expect(open(second, { schema }).prefs).toEqual({
      mail: { daily: false, weekly: true },
      pinned: {},
      size: 2,
    })
  },
)

const address = { city: 'Lyon', region: 'Rhône', country: 'FR' }
const addressStore =
  (wrap, flush, seen = []) =>
  () => {
    const form = wrap({ city: '', region: '', country: 'US' })
    const { city, region, country } = toRefs(form)
    watch(
      computed(() => country.value),
      () => (region.value = ''),
      { flush },
    )
    watch(region, () => (city.value = ''), { flush })
    watch(country, (value) => seen.push(value))
    return { city, region, country, note: ref('') }
  }

test.each(['pre', 'post'])('%s watchers run on a restore, and clear nothing', async (flush) => {
  const { open, save } = site()
  await save(
    () => toRefs(reactive({ ...address, city: '', note: '' })),
    (store) => (store.city = 'Lyon'),
  )
  const seen = []
  const store = open(addressStore(reactive, flush, seen))
  store.note = 'typed at once'
  await nextTick()
  expect([store.$state, seen]).toEqual([{ ...address, note: 'typed at once' }, ['FR']])
  store.country = 'DE'
  await nextTick()
  expect(store.city).toBe('')

  const hasty = open(addressStore(reactive, flush))
  hasty.country = 'IT'
  await nextTick()
  expect([hasty.country, hasty.city]).toEqual(['IT', ''])
})

test('nor do synchronous ones, in a chain', async () => {
  const { open, save } = site()
  await save(
    () => toRefs(reactive({ ...address, city: '' })),
    (store) => (store.city = 'Lyon'),
  )
  expect(open(addressStore(reactive, 'sync')).$state).toEqual({ ...address, note: '' })
})

test.each(['pre', 'sync'])(
  'nor a %s one within one object, from a slow storage; a limit still applies',
  async (flush) => {
    const memory = memoryStorage()
    const { open, save } = site({ ...memory, getItem: async (key) => memory.getItem(key) })
    const plain = () => ({ form: ref({ city: '', country: { code: 'US' } }), qty: ref(1) })
    await save(plain, (store) =>
      store.$patch({ form: { city: 'Lyon', country: { code: 'FR' } }, qty: 99 }),
    )
    const store = open(() => {
      const { form, qty } = plain()
      watch(
        () => form.value.country,
        () => (form.value.city = ''),
        { flush },
      )
      watch(qty, (value) => (qty.value = Math.min(value, 10)))
      return { form, qty }
    })
    await whenRestored(store)
    await nextTick()
    expect(store.$state).toEqual({ form: { city: 'Lyon', country: { code: 'FR' } }, qty: 10 })
  },
)

test('people and teams that link both ways are saved, followed and restored', async () => {
  const setup = () => ({ people: ref([]), teams: ref([]) })
  const { open, save } = site()
  const first = await save(setup, (store) => {
    const teams = Array.from({ length: 30 }, (_, id) => ({ id, members: [] }))
    const people = Array.from({ length: 100 }, (_, id) => ({ id, teams: [...teams] }))
    for (const team of teams) team.members.push(...people)
    Object.assign(store, { people, teams })
  })
  first.teams[29].members[99].id = 'last'
  await flushStore(first)
  const { people, teams } = open(setup)
  expect([people[99].id, people[0].teams[0] === teams[0]]).toEqual(['last', true])
})
