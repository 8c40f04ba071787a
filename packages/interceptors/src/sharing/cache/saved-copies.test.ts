import { fuzzing } from '@seawall/test-support'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { createSession, recommended, withCache } from '../../index.ts'
import { times } from '../../../test/connect.ts'
import { memoryStorage } from '../../../test/echo.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../../test/weather.ts'

onFakeClock()

const slowly = (storage, ms) =>
  Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((method) => [
      method,
      (...args) =>
        new Promise((resolve) => setTimeout(() => resolve(storage[method](...args)), ms)),
    ]),
  )
const text = ({ items }) => [...items.values()].join()

const savedPaths = (storage) =>
  [...text(storage).matchAll(/"url":"[^"]*:1([^"]*)"/g)].map(([, path]) => path).sort()

/** One load of a page. */
function load(storage, answer, { user = 'a', token = 'SECRET', perAttempt, ...options } = {}) {
  const auth = createSession({ refresh() {} })
  auth.signIn({ accessToken: token })
  const page = { user, auth, ...fakeServer(answer) }
  page.cache = withCache({ scope: () => page.user, storage, ...options })
  page.api = page.client(recommended({ auth, cache: page.cache, perAttempt }))
  page.get = async (url = '/me', call) => {
    const seen = watchCall(page.api.request({ url, ...call }))
    await pass(5000)
    return seen
  }
  return page
}

describe.each([
  ['a synchronous storage', (storage) => storage, {}],
  ['an asynchronous storage', (storage) => slowly(storage, 5), {}],
  [
    "an interceptor of the app's own",
    (storage) => storage,
    { perAttempt: [(request, next) => next(request)] },
  ],
])('with %s', (_, wrap, options) => {
  async function visited(answer = () => ({ data: 'mine' })) {
    const storage = memoryStorage([['theme', 'dark']])
    const open = (later, more) => load(wrap(storage), later, { ...options, ...more })
    const first = open(answer)
    await first.get()
    return { storage, first, open }
  }

  it('serves a saved copy after a reload when the server is away, and says how old it is', async () => {
    const { open } = await visited()
    await pass(55_000)
    const page = open(() => 'cut', { token: 'another token' })
    const { data, took } = await page.get()
    expect([data.data, data.cache.source, data.cache.stale]).toEqual(['mine', 'cache', true])
    expect([Math.floor(data.cache.age / 10_000), took < 700]).toEqual([6, true])
  })

  it('serves it without the wait while the server is failing, and asks again once it is back', async () => {
    const { open } = await visited()
    let isBack = false
    const page = open(() => (isBack ? { data: 'newer' } : 'cut'))
    times(3, (id) => watchCall(page.api.get(`/other/${id}`)))
    await pass(50)
    // One request, of 40 ms, and no retry.
    expect((await page.get()).took).toBeLessThan(60)
    isBack = true
    expect((await page.get()).data.data).toBe('newer')
  })

  it('revalidates a saved copy', async () => {
    const { open } = await visited(() => ({ data: 'mine', headers: { etag: '"1"' } }))
    const page = open((_, { headers }) => (headers['if-none-match'] === '"1"' ? 304 : 500))
    expect((await page.get()).data).toMatchObject({
      data: 'mine',
      cache: { source: 'revalidated' },
    })
  })

  it('gives it to no other user, and keeps it for its own', async () => {
    const { open } = await visited()
    expect((await open(() => 'cut', { user: 'b' }).get()).end).toBe('network')
    expect((await open(() => 'cut', { user: null }).get()).end).toBe('network')
    expect((await open(() => 'cut').get()).end).toBe('ok')
  })

  it.each([
    ['a sign-out', ({ first }) => first.auth.signOut()],
    ['a sign-out on a page that has made no call', ({ open }) => open(() => 200).auth.signOut()],
    ['another sign-in', ({ first }) => first.auth.signIn({ accessToken: 'b' })],
    ['clear()', ({ first }) => first.cache.clear()],
    ['a change of scope', ({ first }) => ((first.user = null), first.get('/other'))],
    ['a write on a later page', ({ open }) => open(() => 200).get('/me', { method: 'PUT' })],
  ])('%s removes it, and nothing else', async (_, act) => {
    const world = await visited()
    expect(text(world.storage)).toContain('mine')
    await act(world)
    await pass(100)
    expect([...world.storage.items]).toEqual([['theme', 'dark']])
  })
})

it('writes no token, query value or cookie, and nothing that is no-store or not JSON', async () => {
  const storage = memoryStorage()
  const answers = {
    '/kept': {
      data: 'kept',
      headers: { 'set-cookie': 'SECRET', 'x-csrf-token': 'SECRET', vary: 'authorization' },
    },
    '/no-store': { data: 'SECRET', headers: { 'cache-control': 'no-store' } },
    '/big': { data: { SECRET: 1n } },
  }
  const page = load(storage, (path) => answers[path], { user: 'SECRET' })
  for (const path of Object.keys(answers)) await page.get(path, { query: { key: 'SECRET' } })
  expect([text(storage).includes('kept'), text(storage).includes('SECRET')]).toEqual([true, false])
})

it('stays within its size, and lets the oldest answers go', async () => {
  const storage = memoryStorage()
  const page = load(
    storage,
    (path) => ({ data: path.padEnd(path === '/huge' ? 9000 : 500, '.') }),
    { maxStored: 2000 },
  )
  for (const path of ['/a', '/b', '/c', '/d', '/huge']) await page.get(path)
  expect(text(storage).length).toBeLessThanOrEqual(2000)
  expect(savedPaths(storage)).toEqual(['/c', '/d'])
})

it.each([
  ['is blocked', () => ({ getItem: () => JSON.parse('{'), setItem() {}, removeItem() {} })],
  ['is full', () => ({ ...memoryStorage(), setItem: async () => JSON.parse('{') })],
  ['hangs', () => slowly(memoryStorage(), 1e9)],
  [
    'is corrupt',
    () => memoryStorage([['seawall:cache:user', '{"version":1,"entries":[null,{"key']]),
  ],
])('works in memory when the storage %s', async (_, storage) => {
  const page = load(storage(), () => 200, { ttl: 60_000 })
  expect([(await page.get()).end, (await page.get()).data.cache.source]).toEqual(['ok', 'cache'])
})

it("leaves a later version's item alone", async () => {
  const storage = memoryStorage([['seawall:cache:user', '{"version":3}']])
  await load(storage, () => 200).get()
  expect(text(storage)).toBe('{"version":3}')
})

const fixture = (name) => readFileSync(join(import.meta.dirname, '../../../test', name), 'utf8')
const fixedCopies = {
  1: () => [['seawall:cache:user', fixture('cache-v1.json')]],
  2: () => Object.entries(JSON.parse(fixture('cache-v2.json'))),
}

it.each([1, 2])('opens version %i, on this load and on the next', async (version) => {
  const storage = memoryStorage(fixedCopies[version]())
  for (let loads = 0; loads < 2; loads++) {
    expect((await load(storage, () => 'cut').get()).data.data).toEqual({ name: 'saved' })
  }
  expect(JSON.parse(storage.getItem('seawall:cache:user'))).toMatchObject({ version: 2, count: 1 })
})

describe("beside a tab of version 1's release", () => {
  async function saved() {
    const storage = memoryStorage()
    const page = load(storage, (path) => ({ data: path }))
    for (const path of ['/a', '/b']) await page.get(path)
    return { storage, page }
  }

  it('removes the records when that tab has removed the head at a sign-out', async () => {
    const { storage } = await saved()
    storage.removeItem('seawall:cache:user')
    expect((await load(storage, () => 'cut').get('/a')).end).toBe('network')
    expect([...storage.items]).toEqual([])
  })

  it('takes over what that tab has saved since', async () => {
    const { storage, page } = await saved()
    storage.setItem(...fixedCopies[1]()[0])
    await page.get('/c')
    expect(savedPaths(storage)).toEqual(['/c', '/me'])
  })
})

it("two tabs keep each other's answers, and a write in one removes the other's", async () => {
  const storage = memoryStorage()
  const [one, other] = times(2, () => load(slowly(storage, 5), (path) => ({ data: path })))
  await one.get('/a')
  await other.get('/b')
  await one.get('/c')
  expect(savedPaths(storage)).toEqual(['/a', '/b', '/c'])
  await other.get('/c', { method: 'PUT' })
  expect(savedPaths(storage)).toEqual(['/a', '/b'])
})

it('touches as little for one more answer with 200 saved as with 20', async () => {
  async function costAfter(count) {
    const storage = memoryStorage()
    const { api } = load(storage, () => ({ data: 'x'.repeat(500) }))
    times(count, (id) => watchCall(api.get(`/items/${id + 100}`)))
    await pass(100)
    const [reads, writes] = [vi.spyOn(storage, 'getItem'), vi.spyOn(storage, 'setItem')]
    watchCall(api.get('/items/999'))
    await pass(100)
    const written = writes.mock.calls.map(([, text]) => text).join('')
    return { reads: reads.mock.calls.length, hundredsWritten: Math.ceil(written.length / 100) }
  }
  const cost = await costAfter(20)
  expect(cost.hundredsWritten).toBeGreaterThan(5)
  expect(await costAfter(200)).toEqual(cost)
})

it('reads a slow storage once for many parallel reads', async () => {
  const { api } = load(slowly(memoryStorage(), 10), () => 200)
  const calls = times(30, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(1000)
  expect(Math.max(...calls.map(({ took }) => took))).toBeLessThanOrEqual(60)
})

it('waits for a storage that hangs only once', async () => {
  const page = load(slowly(memoryStorage(), 1e9), () => 200)
  expect((await page.get('/a')).took).toBe(1040)
  expect((await page.get('/b')).took).toBe(40)
})

it('serves a saved answer or asks the server, whatever the storage holds', async () => {
  const [head, record] = fixedCopies[2]().map(([, text]) => JSON.parse(text))
  const damaged = (original) =>
    fc.oneof(
      fc.string(),
      fc.json(),
      fc.constant(JSON.stringify(original)),
      fc
        .tuple(fc.constantFrom(...Object.keys(original)), fc.jsonValue())
        .map(([name, value]) => JSON.stringify({ ...original, [name]: value })),
    )
  const oldHead = damaged(record).map((entry) => `{"version":1,"entries":[${entry}]}`)
  const texts = fc.tuple(fc.oneof(damaged(head), oldHead), damaged(record), damaged(record))
  const property = fc.asyncProperty(texts, fc.boolean(), async (stored, isUp) => {
    const names = ['', ':0', ':1'].map((end) => `seawall:cache:user${end}`)
    const storage = memoryStorage(stored.map((text, place) => [names[place], text]))
    const { end } = await load(storage, () => (isUp ? 200 : 'cut')).get()
    expect(isUp ? ['ok'] : ['ok', 'network']).toContain(end)
  })
  await fc.assert(property, fuzzing)
})
