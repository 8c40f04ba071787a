import { describe, expect, it, vi } from 'vitest'
import { connectionOf, recommended, withBreaker, withRetry } from '../../index.ts'
import { times } from '../../../test/connect.ts'
import {
  ends,
  fakeServer,
  keepCalling,
  onFakeClock,
  pass,
  watchCall,
} from '../../../test/weather.ts'

onFakeClock()

const until = (ms, failure) => () => (Date.now() < ms ? failure : 200)

/** Three reads have just failed, and wait. */
async function inDoubt(answer, interceptors) {
  const server = fakeServer(answer)
  const api = server.client(interceptors)
  const first = times(3, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(50)
  return { ...server, api, first }
}

describe('a restart', () => {
  it.each(['cut', 'refused', 502, 503, 504, 500])(
    'by %s fails no call, and is asked by few',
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

  it.each([500, 1000, 2000, 3000])('of %i ms is outlasted by a lone call', async (length) => {
    const { client, arrivals } = fakeServer(until(length, 'cut'))
    const call = watchCall(client().post('/orders', {}, { idempotencyKey: true }))
    await pass(4600)
    expect([call.end, arrivals.length <= 4]).toEqual(['ok', true])
  })

  it('has the newest call scout, and lets the rest go oldest first, apart', async () => {
    const { api, since } = await inDoubt(until(50, 503))
    for (const name of ['a', 'b', 'c']) {
      await pass(10)
      watchCall(api.get(`/items/${name}`))
    }
    await pass(3000)
    const [scout, ...rest] = since(50)
    expect([scout.path, scout.at >= 540 && scout.at <= 1240]).toEqual(['/items/c', true])
    expect(rest.map(({ path }) => path).slice(-2)).toEqual(['/items/a', '/items/b'])
    expect(rest.at(-1).at - rest.at(-2).at).toBe(150)
  })

  it.each([
    ['hangs', () => {}],
    ['is aborted', (controller) => controller.abort()],
  ])('does not wait for a scout that %s', async (_, meddle) => {
    const { api, first, since } = await inDoubt((path) =>
      path === '/items/slow' ? 'hang' : until(50, 'cut')(),
    )
    const controller = new AbortController()
    watchCall(api.get('/items/slow', { signal: controller.signal }))
    await vi.waitUntil(() => since(50).length === 1, { interval: 20, timeout: 5000 })
    meddle(controller)
    await pass(2500)
    expect(ends(first)).toEqual(['ok'])
  })
})

describe('a held call', () => {
  it('is aborted at once, and ends at its deadline, unsent', async () => {
    const { api, arrivals } = await inDoubt(() => 'cut')
    const controller = new AbortController()
    const aborted = watchCall(api.get('/a', { signal: controller.signal }))
    const hurried = watchCall(api.post('/b', {}, { deadline: 200 }))
    await pass(100)
    controller.abort()
    await pass(9000)
    expect([aborted.end, aborted.took, hurried.end, hurried.took]).toEqual([
      'aborted',
      100,
      'timeout',
      200,
    ])
    expect([hurried.error.outcomeUnknown, arrivals.some(({ path }) => path.length === 2)]).toEqual([
      false,
      false,
    ])
  })

  it('is none with retry: false or breaker: false', async () => {
    const { api, since } = await inDoubt(() => 'cut')
    watchCall(api.get('/a', { retry: false }))
    watchCall(api.get('/b', { breaker: false }))
    await pass(0)
    expect(
      since(50)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(['/a', '/b'])
  })

  it('is one of a thousand at most', async () => {
    const { api } = await inDoubt(() => 'cut')
    const calls = times(1100, (id) => watchCall(api.get(`/many/${id}`)))
    await pass(1)
    expect(connectionOf(api).waiting).toBe(1000)
    expect(calls.filter(({ error }) => error?.code === 'CIRCUIT_OPEN')).toHaveLength(101)
  })

  it('is not sent under the next sign-in', async () => {
    let signIn = 1
    const auth = { getToken() {}, getSignInId: () => signIn }
    const { api, arrivals } = await inDoubt(until(50, 'cut'), recommended({ auth }))
    const order = watchCall(api.post('/orders'))
    await pass(10)
    signIn = 2
    await pass(5000)
    expect([order.end, arrivals.length]).toEqual(['unauthorized', 3])
  })
})

describe('a write without a key', () => {
  it('waits unsent while reads scout, and is then sent once', async () => {
    const { api, arrivals } = await inDoubt(until(2000, 'cut'))
    const order = watchCall(api.post('/orders'))
    await pass(5000)
    const posts = arrivals.filter(({ method }) => method === 'POST')
    expect([order.end, posts.length, posts[0].at > 2000]).toEqual(['ok', 1, true])
  })

  it('is not overtaken by a later write', async () => {
    const { api, arrivals, since } = await inDoubt(until(50, 'cut'))
    watchCall(api.put('/draft/old'))
    await vi.waitUntil(() => since(50).length === 1, { interval: 10, timeout: 5000 })
    await pass(50)
    watchCall(api.put('/draft/new'))
    await pass(3000)
    expect(arrivals.filter(({ method }) => method === 'PUT').map(({ path }) => path)).toEqual([
      '/draft/old',
      '/draft/new',
    ])
  })

  it.each([
    ['refused', 'ok', undefined],
    ['cut', 'network', true],
  ])('whose connection is %s ends %s', async (failure, end, outcomeUnknown) => {
    const call = watchCall(fakeServer(until(1000, failure)).client().post('/orders'))
    await pass(5000)
    expect([call.end, call.error?.outcomeUnknown]).toEqual([end, outcomeUnknown])
  })

  it.each([
    ['post', { idempotent: true }, {}, 4],
    ['post', {}, { idempotent: true }, 4],
    ['put', { idempotent: false }, {}, 1],
    ['put', {}, { idempotent: false }, 1],
    ['put', { idempotent: true }, { idempotent: false }, 4],
  ])('by %s with %j on a client with %j has %i attempts', async (method, own, usual, attempts) => {
    const { client, arrivals } = fakeServer(() => 500)
    watchCall(client(recommended(), usual)[method]('/things', {}, own))
    await pass(5000)
    expect(arrivals).toHaveLength(attempts)
  })
})

describe('an outage', () => {
  it('fails calls at once, probes about once a second, and ends with the first answer', async () => {
    const states = []
    const breaker = withBreaker({ onEvent: ({ state }) => states.push(state) })
    const { client, since } = fakeServer(until(20_000, 503))
    const api = client(recommended({ breaker }))
    const call = (id) => api.get(`/items/${id}`)
    await keepCalling(10_000, 100, call)
    const during = await keepCalling(10_000, 100, call)
    expect(ends(during)).toEqual(['server', 'unavailable'])
    expect(Math.max(...during.map(({ took }) => took))).toBe(40)
    expect(since(10_000).length).toBeLessThanOrEqual(14)
    expect([...breaker.circuits.values()].map(({ state }) => state)).toEqual(['open'])

    await keepCalling(1400, 100, call)
    expect(ends(await keepCalling(1000, 100, call))).toEqual(['ok'])
    expect([states[0], ...states.slice(-2)]).toEqual(['open', 'half-open', 'closed'])
  })

  it.each([3000, 60_000])(
    'is over for all the calls of a page that loads %i ms later',
    async (idle) => {
      const api = fakeServer(until(10_000, 'cut')).client()
      await keepCalling(10_000, 500, (id) => api.get(`/items/${id}`))
      await pass(idle)
      const page = times(6, (id) => watchCall(api.get(`/part-${id}`)))
      await pass(2000)
      expect(ends(page)).toEqual(['ok'])
    },
  )

  it.each([
    ['a breaker', () => ({ breaker: withBreaker() })],
    ['a retry', () => ({ retry: withRetry() })],
  ])('is known to all the clients that share %s', async (_, share) => {
    const shared = share()
    const { client, since } = fakeServer(() => 'refused')
    await keepCalling(20_000, 100, (id) => client(recommended(shared)).get(`/items/${id}`))
    expect(since(10_000).length).toBeLessThanOrEqual(14)
  })

  it('can be declared and called off by hand', async () => {
    const breaker = withBreaker()
    const api = fakeServer(until(10_000, 503)).client(recommended({ breaker }))
    await keepCalling(10_000, 100, (id) => api.get(`/items/${id}`))
    const [circuit] = breaker.circuits.values()
    circuit.reset()
    const calls = await keepCalling(200, 100, () => api.get('/items'))
    circuit.isolate()
    const refused = watchCall(api.get('/items'))
    await pass(100)
    expect([ends(calls), circuit.state, refused.error.code]).toEqual([
      ['ok'],
      'isolated',
      'CIRCUIT_OPEN',
    ])
  })
})

describe('a failure counts against what it is evidence of', () => {
  const word = (id) => [...`${id}`].map((digit) => 'abcdefghij'[digit]).join('')

  it.each([
    ['a route', 500, (id) => `/v1/users/${id}/report`, '/v1/users/7'],
    ['a route whose ids are words', 500, (id) => `/v1/products/${word(id)}`, '/v1/cart'],
    ['a dependency', 503, (id) => `/reviews/${id}`, '/checkout'],
    ['two dependencies', 503, (id) => `/widget-${'ab'[id % 2]}/${id}`, '/checkout'],
  ])('%s is shed, and its neighbour goes on', async (_, status, broken, healthy) => {
    const { client, since } = fakeServer((path) => (path === healthy ? 200 : status))
    const api = client()
    await keepCalling(20_000, 100, (id) => api.get(broken(id)))
    expect(since(10_000).length).toBeLessThanOrEqual(14)
    const neighbour = watchCall(api.get(healthy))
    await pass(40)
    expect([neighbour.end, connectionOf(api).state]).toEqual(['ok', 'healthy'])
  })

  it('timeouts count, and cancellations do not', async () => {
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

  it('attempts from before a success count for nothing', async () => {
    const api = fakeServer(until(10, 'hang')).client()
    times(5, (id) => watchCall(api.get(`/items/${id}`, { timeout: 1000, retry: false })))
    await pass(100)
    watchCall(api.get('/items'))
    await pass(1000)
    expect(connectionOf(api).state).toBe('healthy')
  })
})

it('a subscriber hears of a health that its breaker later takes from another client', async () => {
  const { client } = fakeServer(() => (Date.now() < 100 ? 200 : 'cut'))
  const breaker = withBreaker()
  const [api, other] = times(2, () => client(recommended({ breaker })))
  const connection = connectionOf(api)
  const heard = new Set()
  const stop = connection.subscribe(() => heard.add(connection.state))

  watchCall(other.get('/items'))
  await pass(100)
  times(3, (id) => watchCall(api.get(`/items/${id}`)))
  await pass(50)
  stop()
  await keepCalling(10_000, 500, (id) => api.get(`/items/${id}`))
  expect([[...heard].at(-1), connection.state]).toEqual(['recovering', 'down'])
})

describe('offline', () => {
  function browser(onLine) {
    const events = new EventTarget()
    vi.stubGlobal('navigator', { onLine })
    vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
    vi.stubGlobal('removeEventListener', events.removeEventListener.bind(events))
    return () => {
      navigator.onLine = true
      events.dispatchEvent(new Event('online'))
    }
  }

  it("is not believed on the browser's word alone", async () => {
    browser(false)
    const call = watchCall(
      fakeServer(() => 200)
        .client()
        .get('/items'),
    )
    await pass(40)
    expect(call.end).toBe('ok')
  })

  it.each([300, 20_000])('for %i ms blames no server, and ends with `online`', async (length) => {
    const goOnline = browser(false)
    const breaker = withBreaker()
    const api = fakeServer(() => (navigator.onLine ? 200 : 'cut')).client(recommended({ breaker }))
    const before = await keepCalling(length, 100, (id) => api.get(`/items/${id}`))
    expect([connectionOf(api).state, [...breaker.circuits.values()][0].state]).toEqual([
      'offline',
      'closed',
    ])
    goOnline()
    const after = watchCall(api.get('/items'))
    await pass(500)
    expect([after.took, ends(before).includes('pending')]).toEqual([40, false])
  })
})

describe('explicit options keep their meaning', () => {
  const gaps = (arrivals) => arrivals.slice(1).map(({ at }, place) => at - arrivals[place].at - 40)

  it('a schedule', async () => {
    const { client, arrivals } = fakeServer(() => 503)
    const retry = { attempts: 6, base: 1000, cap: 5000, jitter: 'none' }
    watchCall(client(recommended({ retry })).get('/items'))
    await pass(30_000)
    expect(gaps(arrivals)).toEqual([1000, 2000, 4000, 5000, 5000])
  })

  it.each([1, 2, 10])('%i attempts', async (attempts) => {
    const { client, arrivals } = fakeServer(() => 503)
    watchCall(client().get('/items', { retry: { attempts } }))
    await pass(30_000)
    expect(arrivals).toHaveLength(attempts)
  })

  it('maxElapsed', async () => {
    const { api } = await inDoubt(() => 'cut')
    const call = watchCall(api.post('/orders', {}, { retry: { maxElapsed: 300 } }))
    await pass(1000)
    expect([call.end, call.took]).toEqual(['unavailable', 300])
  })

  it('a budget', async () => {
    const { client, arrivals } = fakeServer(() => 503)
    const api = client(recommended({ retry: { budget: { capacity: 4 } } }))
    times(10, (id) => watchCall(api.get(`/items/${id}`)))
    await pass(10_000)
    expect(arrivals).toHaveLength(14)
  })

  it('no breaker, and so no call that fails unsent', async () => {
    const api = fakeServer(() => 503).client(recommended({ breaker: false }))
    const calls = await keepCalling(10_000, 500, (id) => api.get(`/items/${id}`))
    await pass(5000)
    expect(ends(calls)).toEqual(['server'])
  })

  it("a server's Retry-After, however many calls have failed", async () => {
    const { first, since } = await inDoubt(
      until(50, { status: 503, headers: { 'retry-after': '20' } }),
    )
    await pass(25_000)
    expect([ends(first), since(50)[0].at >= 20_040]).toEqual([['ok'], true])
  })
})
