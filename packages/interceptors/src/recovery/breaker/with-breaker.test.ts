import { describe, expect, it, vi } from 'vitest'
import { connectionOf, recommended, withBreaker, withRetry } from '../../index.ts'
import { times } from '../../../test/connect.ts'
import {
  ends,
  fakeBrowser,
  fakeServer,
  keepCalling,
  onFakeClock,
  pass,
  until,
  watchCall,
} from '../../../test/weather.ts'

onFakeClock()

const oneRoute = (id) => `/items/${id}`
const threeRoutes = (id) => ['/me', '/cart', '/tags'][id]
const paths = (arrivals) => arrivals.map(({ path }) => path)

/** Three reads have just failed, and wait. */
async function failing(answer, { path = oneRoute, interceptors = recommended() } = {}) {
  const server = fakeServer(answer)
  const api = server.client(interceptors)
  const first = times(3, (id) => watchCall(api.get(path(id))))
  await pass(50)
  return { ...server, api, first }
}

describe('a restart', () => {
  it.each(['cut', 'refused', 502, 503, 504])(
    'by %s fails no call, and few ask',
    async (failure) => {
      const { client, arrivals } = fakeServer(until(2000, failure))
      const api = client()
      const calls = await keepCalling(2000, 50, (id) => api.get(`/items/${id}`))
      await pass(3000)
      expect(ends(calls)).toEqual(['ok'])
      expect(arrivals.filter(({ at }) => at < 2000).length).toBeLessThanOrEqual(7)
      expect(vi.getTimerCount()).toBe(0)
    },
  )

  it('by 500 fails no call either, though each is sent once', async () => {
    const { client, arrivals } = fakeServer(until(2000, 500))
    const api = client()
    const calls = await keepCalling(2000, 50, (id) => api.get(`/items/${id}`))
    await pass(3000)
    expect(ends(calls)).toEqual(['ok'])
    expect(arrivals.filter(({ at }) => at < 2000)).toHaveLength(40)
  })

  it.each([500, 1000, 2000, 3500])('of %i ms is outlasted by a lone call', async (length) => {
    const { client } = fakeServer(until(length, 'cut'))
    const call = watchCall(client().post('/orders', {}, { idempotencyKey: true }))
    await pass(4600)
    expect(call.end).toBe('ok')
  })

  it('has the newest read probe, and lets the rest go oldest first, apart', async () => {
    const { api, since } = await failing(until(50, 503))
    for (const id of [10, 11, 12]) {
      await pass(10)
      watchCall(api.get(`/items/${id}`))
    }
    await pass(3000)
    const [probe, ...rest] = since(50)
    expect(probe.path).toBe('/items/12')
    expect(probe.at).toBeGreaterThanOrEqual(40 + 550)
    expect(probe.at).toBeLessThanOrEqual(40 + 1250)
    expect(paths(rest).slice(-2)).toEqual(['/items/10', '/items/11'])
    expect(rest.at(-1).at - rest.at(-2).at).toBe(150)
  })

  it.each([
    ['is slow', () => {}],
    ['is aborted', (controller) => controller.abort()],
  ])('does not wait for a probe that %s', async (_, meddle) => {
    const { api, first, since } = await failing((path) =>
      path === '/items/9' ? 'hang' : until(50, 'cut')(),
    )
    const controller = new AbortController()
    watchCall(api.get('/items/9', { signal: controller.signal }))
    await vi.waitUntil(() => since(50).length === 1, { interval: 20, timeout: 5000 })
    meddle(controller)
    await pass(2500)
    expect(ends(first)).toEqual(['ok'])
  })

  it('ends for a queued call as soon as another route answers', async () => {
    const { api, first } = await failing(until(50, 502))
    watchCall(api.get('/health'))
    await pass(600)
    expect(ends(first)).toEqual(['ok'])
  })

  it('paces its probes when they are throttled', async () => {
    const { api, since } = await failing(() => (Date.now() < 50 ? 503 : 429))
    times(20, (id) => watchCall(api.get(`/items/${id + 10}`)))
    await pass(2000)
    expect(since(50).length).toBeLessThanOrEqual(4)
  })

  it.each([3_600_000, -300_000])('is ridden out when the clock steps by %i ms', async (step) => {
    let isUp = false
    const { first } = await failing(() => (isUp ? 200 : 502))
    vi.setSystemTime(Date.now() + step)
    await pass(500)
    isUp = true
    await pass(3000)
    expect(ends(first)).toEqual(['ok'])
  })

  it('repeats calls that were silent for their whole timeout', async () => {
    const { first, arrivals } = await failing(until(50, 'hang'))
    await pass(13_000)
    expect({ ends: ends(first), requests: arrivals.length }).toEqual({ ends: ['ok'], requests: 6 })
  })
})

describe('a queued read', () => {
  it('is aborted at once, and ends at its deadline, unsent', async () => {
    const { api, since } = await failing(() => 'cut')
    const controller = new AbortController()
    const aborted = watchCall(api.get('/items/8', { signal: controller.signal }))
    const hurried = watchCall(api.get('/items/9', { deadline: 200 }))
    await pass(100)
    controller.abort()
    await pass(300)
    expect(aborted).toMatchObject({ end: 'aborted', took: 100 })
    expect(hurried).toMatchObject({ end: 'timeout', took: 200 })
    expect(since(50)).toEqual([])
  })

  it('waits as long as maxWait says, even in an outage', async () => {
    const { api } = await failing(until(40_000, 503))
    const [brief, patient] = [2000, 60_000].map((maxWait, id) =>
      watchCall(api.get(`/items/${id + 10}`, { retry: { maxWait } })),
    )
    await keepCalling(42_000, 500, (id) => api.get(`/items/${id + 20}`))
    expect(brief).toMatchObject({ end: 'unavailable', took: 2000 })
    expect(patient.end).toBe('ok')
  })

  it.each([-1, '5', NaN])('refuses a maxWait of %j', (maxWait) => {
    expect(() => withRetry({ maxWait })).toThrow(/maxWait must be a number from 0/)
  })

  it.each([{ retry: false }, { retry: { maxWait: 0 } }, { breaker: false }])(
    'is none with %j',
    async (options) => {
      const { api, since } = await failing(() => 'cut')
      watchCall(api.get('/items/9', options))
      await pass(0)
      expect(paths(since(50))).toEqual(['/items/9'])
    },
  )

  it('is one of a thousand at most', async () => {
    const { api } = await failing(() => 'cut')
    await pass(500)
    const calls = times(1100, (id) => watchCall(api.get(`/items/${id + 10}`)))
    await pass(1)
    expect(connectionOf(api).waiting).toBe(1000)
    expect(calls.filter(({ error }) => error?.code === 'CIRCUIT_OPEN')).toHaveLength(103)
  })

  it('is sent in the end if no probe has asked since it began', async () => {
    const slowFailure = { status: 504, after: 8000 }
    const { client } = fakeServer(until(10_000, slowFailure))
    const api = client()
    times(3, (id) => watchCall(api.get(`/items/${id}`)))
    await pass(10_000)
    const sound = watchCall(api.get('/items/9'))
    await pass(5000)
    expect(sound.end).toBe('ok')
  })
})

describe('a first write', () => {
  it('is sent at once while fewer than three routes have failed', async () => {
    const { api } = await failing((path) => (path === '/orders' ? 200 : 503))
    const order = watchCall(api.post('/orders'))
    await pass(40)
    expect(order.end).toBe('ok')
  })

  it('waits unsent while reads of three routes probe, and is then sent once', async () => {
    const { api, arrivals } = await failing(until(2000, 'cut'), { path: threeRoutes })
    const order = watchCall(api.post('/orders'))
    await pass(5000)
    expect(order.end).toBe('ok')
    expect(arrivals.filter(({ method }) => method === 'POST')).toHaveLength(1)
  })

  it.each([
    [{}, 4440],
    [{ deadline: 3000 }, 40],
  ])('with %j is sent all the same when those routes stay dead', async (options, took) => {
    const { api } = await failing((path) => (path === '/orders' ? 200 : 503), { path: threeRoutes })
    const order = watchCall(api.post('/orders', {}, options))
    await pass(5000)
    expect(order).toMatchObject({ end: 'ok', took })
  })

  it('is not sent under the next sign-in', async () => {
    let signIn = 1
    const interceptors = recommended({ auth: { getToken() {}, getSignInId: () => signIn } })
    const { api, arrivals } = await failing(until(50, 'cut'), { path: threeRoutes, interceptors })
    const order = watchCall(api.post('/orders'))
    await pass(10)
    signIn = 2
    await pass(5000)
    expect(order.end).toBe('unauthorized')
    expect(arrivals).toHaveLength(3)
  })

  it('does not overtake one that is still leaving the queue', async () => {
    const { api, arrivals, since } = await failing(until(50, 'cut'), { path: threeRoutes })
    watchCall(api.put('/draft/old'))
    await vi.waitUntil(() => since(50).length === 1, { interval: 10, timeout: 5000 })
    await pass(50)
    watchCall(api.put('/draft/new'))
    await pass(3000)
    const writes = arrivals.filter(({ method }) => method === 'PUT')
    expect(paths(writes)).toEqual(['/draft/old', '/draft/new'])
  })
})

describe('an outage', () => {
  it('fails each call with the next probe, and ends with the first answer', async () => {
    const { client, since } = fakeServer(until(30_000, 503))
    const api = client()
    const call = (id) => api.get(`/items/${id}`)
    await keepCalling(20_000, 100, call)
    const during = await keepCalling(8000, 100, call)
    await keepCalling(2000, 100, call)
    expect(ends(during)).toEqual(['server', 'unavailable'])
    expect(Math.max(...during.map(({ took }) => took))).toBeLessThanOrEqual(1330)
    expect(since(20_000).length).toBeLessThanOrEqual(11)

    const after = await keepCalling(2000, 100, call)
    await pass(1000)
    expect(ends(after)).toEqual(['ok'])
  })

  it.each([0, 3000, 60_000])('is over for a page that loads %i ms after it', async (idle) => {
    const api = fakeServer(until(20_000, 'cut')).client()
    await keepCalling(20_000, 500, (id) => api.get(`/items/${id}`))
    await pass(idle)
    const page = times(6, (id) => watchCall(api.get(`/items/${id}`)))
    await pass(2500)
    expect(ends(page)).toEqual(['ok'])
  })
})

describe('what is broken says nothing of its neighbours', () => {
  const get = (path, user) => (api) => api.get(path, { headers: { authorization: user } })
  const post = (path) => (api) => api.post(path)

  it.each([
    ['a widget', 503, () => get('/api/broken'), post('/api/checkout')],
    ['two widgets', 503, (id) => get(`/broken-${id % 2}`), post('/checkout')],
    ['a GraphQL operation', 500, () => post('/graphql?broken'), post('/graphql?fine')],
    ['a blocked URL', 'cut', () => post('/api/broken-track'), get('/api/items/1')],
    ['one user', 503, () => get('/me', 'broken'), get('/me', 'other')],
    ['new records', 500, (id) => get(`/items/${id + 100}?broken`), get('/items/9')],
    ['slow reports', 'hang', (id) => get(`/reports/${id + 100}?broken`), get('/reports/9')],
  ])('%s', async (_, failure, broken, sound) => {
    const isBroken = ({ url, headers }) => `${url} ${headers.authorization}`.includes('broken')
    const api = fakeServer((_, request) => (isBroken(request) ? failure : 200)).client()
    for (const span of [2000, 30_000]) {
      await keepCalling(span, 200, (id) => broken(id)(api))
      const call = watchCall(sound(api))
      await pass(40)
      expect(call.end).toBe('ok')
    }
  })
})

describe('connectionOf', () => {
  it('counts timeouts, and no cancellations', async () => {
    const api = fakeServer(() => 'hang').client()
    const controller = new AbortController()
    times(5, (id) => watchCall(api.get(`/items/${id}`, { signal: controller.signal })))
    controller.abort()
    await pass(10)
    expect(connectionOf(api).state).toBe('healthy')
    times(3, (id) => watchCall(api.get(`/items/${id}`, { timeout: 100 })))
    await pass(100)
    expect(connectionOf(api).state).toBe('recovering')
  })

  it('does not count attempts from before a success', async () => {
    const api = fakeServer(until(10, 'hang')).client()
    times(5, (id) => watchCall(api.get(`/items/${id}`, { timeout: 1000, retry: false })))
    await pass(100)
    watchCall(api.get('/items'))
    await pass(1000)
    expect(connectionOf(api).state).toBe('healthy')
  })

  it('leaves out a route that goes on failing while its origin answers', async () => {
    const api = fakeServer((path) => (path === '/widget' ? 503 : 200)).client()
    await keepCalling(3000, 500, () => api.get('/widget'))
    watchCall(api.get('/items'))
    await keepCalling(20_000, 500, () => api.get('/widget'))
    expect(connectionOf(api)).toMatchObject({
      state: 'healthy',
      destinations: [
        { scope: 'origin', state: 'healthy' },
        { scope: 'dependency', destination: 'http://127.0.0.1:1/widget', state: 'down' },
        { scope: 'dependency', destination: 'http://127.0.0.1:1/items', state: 'healthy' },
        { scope: 'route', destination: 'GET http://127.0.0.1:1/widget', state: 'down' },
      ],
    })
  })

  it('takes the routes that failed together to be back together', async () => {
    const api = fakeServer(until(20_000, 502)).client()
    await keepCalling(20_000, 200, (id) => api.get(threeRoutes(id % 3), { retry: false }))
    await keepCalling(2000, 200, () => api.get('/me'))
    const states = connectionOf(api).destinations.map(({ state }) => state)
    expect(new Set(states)).toEqual(new Set(['healthy']))
  })

  it('sees through a retry that the app has wrapped', async () => {
    const retry = withRetry()
    const interceptors = recommended({ retry: (request, next) => retry(request, next) })
    const { api } = await failing(() => 503, { interceptors })
    times(17, (id) => watchCall(api.get(`/items/${id + 10}`)))
    await pass(500)
    expect(connectionOf(api)).toMatchObject({ state: 'recovering', waiting: 20 })
  })

  it("follows a retry whose circuits turn out to be a circuit breaker's", async () => {
    const retry = withRetry()
    const connection = connectionOf(retry)
    const seen = new Set()
    const stop = connection.subscribe(() => seen.add(connection.state))
    const { api } = await failing(() => 'cut', { interceptors: [withBreaker(), retry] })
    stop()
    await keepCalling(17_000, 500, (id) => api.get(`/items/${id}`))
    expect([...seen].at(-1)).toBe('recovering')
    expect(connection.state).toBe('down')
  })

  it("does not believe the browser's word alone", async () => {
    fakeBrowser(false)
    const api = fakeServer(() => 200).client()
    const call = watchCall(api.get('/items'))
    await pass(40)
    expect({ end: call.end, state: connectionOf(api).state }).toEqual({
      end: 'ok',
      state: 'healthy',
    })
  })
})
