// What each released option means. The default timings, and which calls a failure holds, are
// tuning: nothing here may depend on them.
import { retryBudget } from '@seawall/resilience'
import { describe, expect, it } from 'vitest'
import { connectionOf, recommended, withBreaker, withRateLimit, withRetry } from '../index.ts'
import { times } from '../../test/connect.ts'
import {
  ends,
  fakeBrowser,
  fakeServer,
  keepCalling,
  onFakeClock,
  pass,
  until,
  watchCall,
} from '../../test/weather.ts'

onFakeClock()

const gaps = (arrivals) => arrivals.slice(1).map(({ at }, place) => at - arrivals[place].at - 40)
const states = ({ circuits }) =>
  Object.fromEntries([...circuits].map(([name, { state }]) => [name, state]))
const poll = (api, span) => keepCalling(span, 100, (id) => api.get(`/items/${id}`))
const items = 'http://127.0.0.1:1/items'

describe('base, cap and jitter', () => {
  it('run their schedule to its end', async () => {
    const { client, arrivals } = fakeServer(() => 503)
    const retry = { attempts: 6, base: 1000, cap: 5000, jitter: 'none' }
    watchCall(client(recommended({ retry })).get('/items'))
    await pass(30_000)
    expect(gaps(arrivals)).toEqual([1000, 2000, 4000, 5000, 5000])
  })

  it.each([{ base: 3000 }, { cap: 100 }, { jitter: 'full' }])(
    '%j never queues, while others do',
    async (retry) => {
      const { client, since } = fakeServer(() => 503)
      const api = client()
      times(3, (id) => watchCall(api.get(`/items/${id}`)))
      await pass(50)
      watchCall(api.get('/items/99', { retry }))
      await pass(30_000)
      const own = since(50).filter(({ path }) => path === '/items/99')
      expect({ firstAt: own[0].at, attempts: own.length }).toEqual({ firstAt: 50, attempts: 4 })
    },
  )

  it('end at maxElapsed', async () => {
    const { client, arrivals } = fakeServer(() => 503)
    const retry = { base: 1000, jitter: 'none', maxElapsed: 2500 }
    watchCall(client().get('/items', { retry }))
    await pass(10_000)
    expect(gaps(arrivals)).toEqual([1000])
  })
})

it.each([1, 2, 10, 25])('attempts: %i are all made', async (attempts) => {
  const { client, arrivals } = fakeServer(() => 503)
  watchCall(client().get('/items', { retry: { attempts } }))
  await pass(31_000)
  expect(arrivals).toHaveLength(attempts)
})

it('timeout is 10 s for an attempt', async () => {
  const call = watchCall(
    fakeServer(() => 'hang')
      .client()
      .post('/orders'),
  )
  await pass(11_000)
  expect(call).toMatchObject({ end: 'timeout', took: 10_000 })
})

describe('a budget', () => {
  it.each([
    ['as options', () => ({ capacity: 4 })],
    ['made beforehand', () => retryBudget({ capacity: 4 })],
  ])('%s pays for every retry, and giving up says so', async (_, budget) => {
    const reasons = new Set()
    const onEvent = ({ reason }) => reasons.add(reason)
    const { client, arrivals } = fakeServer(() => 503)
    const api = client(recommended({ retry: { budget: budget(), onEvent } }))
    times(10, (id) => watchCall(api.get(`/items/${id}`)))
    await pass(10_000)
    expect(arrivals.length).toBeGreaterThan(10)
    expect(arrivals.length).toBeLessThanOrEqual(14)
    expect(reasons).toContain('budget')
  })

  it('stops retrying after `patience` calls in vain', async () => {
    const { client, arrivals } = fakeServer(() => 500)
    const api = client([withRetry({ base: 1, attempts: 2, budget: { patience: 1 } })])
    await keepCalling(3000, 1000, () => api.get('/items'))
    expect(arrivals).toHaveLength(2 + 1 + 1)
  })
})

it('onEvent has each retry, and then why there are no more', async () => {
  const events = []
  const retry = { attempts: 3, base: 100, jitter: 'none', onEvent: (event) => events.push(event) }
  watchCall(
    fakeServer(() => 502)
      .client(recommended({ retry }))
      .get('/items'),
  )
  await pass(1000)
  expect(events).toMatchObject([
    { type: 'retry', attempt: 0, delay: 100, error: { status: 502 } },
    { type: 'retry', attempt: 1, delay: 200 },
    { type: 'give-up', attempt: 2, reason: 'attempts' },
  ])
})

it.each([
  [429, 'rate-limited'],
  [503, 'unavailable'],
])('a long wait named by a %i refuses the next call as %s', async (status, kind) => {
  const { client, arrivals } = fakeServer(() => ({ status, headers: { 'retry-after': '600' } }))
  const api = client()
  const first = watchCall(api.get('/items'))
  await pass(1040)
  const second = watchCall(api.get('/items', { retry: false }))
  await pass(1)
  expect(first.error).toMatchObject({ status, retryAfter: 600_000 })
  expect(second.error).toMatchObject({ kind, status: 0, retryAfter: 599_000 })
  expect(arrivals).toHaveLength(1)
})

it("withRateLimit holds a credential's calls to the whole dependency", async () => {
  const { client, arrivals } = fakeServer((path) =>
    path === '/search/a' ? { headers: { ratelimit: '"min";r=0;t=5' } } : 200,
  )
  const api = client([withRateLimit()])
  watchCall(api.get('/search/a'))
  await pass(40)
  for (const path of ['/search/b', '/stock']) watchCall(api.get(path))
  await pass(6000)
  expect(arrivals.map(({ path }) => path)).toEqual(['/search/a', '/stock', '/search/b'])
  expect(arrivals[2].at).toBeGreaterThanOrEqual(5040)
})

it('withBreaker({ failures }) counts calls for each dependency, and refuses writes too', async () => {
  const breaker = withBreaker({ failures: 2, openFor: 60_000 })
  const { client, arrivals } = fakeServer((path) => (path === '/stock' ? 200 : 500))
  const api = client(recommended({ breaker, retry: { base: 0, attempts: 3 } }))
  await keepCalling(2000, 1000, (id) => api.get(`/items/${id}`))
  const [refused, other] = [watchCall(api.post('/items/new')), watchCall(api.get('/stock'))]
  await pass(100)
  expect(refused.error).toMatchObject({ kind: 'unavailable', code: 'CIRCUIT_OPEN', status: 0 })
  expect({ other: other.end, requests: arrivals.length }).toEqual({ other: 'ok', requests: 7 })
  expect(states(breaker)).toEqual({ [items]: 'open', 'http://127.0.0.1:1/stock': 'closed' })
})

describe('circuits', () => {
  it('are closed through a restart, open in an outage, and report each change', async () => {
    const events = []
    const breaker = withBreaker({ onEvent: ({ state }, name) => events.push({ state, name }) })
    const api = fakeServer(until(30_000, 503)).client(recommended({ breaker }))
    await poll(api, 3000)
    expect({ ...states(breaker), events }).toEqual({ [items]: 'closed', events: [] })

    const calls = await poll(api, 27_000)
    expect(states(breaker)[items]).toMatch(/open/)
    const { error } = calls.findLast(({ end }) => end === 'unavailable')
    expect(error).toMatchObject({ code: 'CIRCUIT_OPEN', status: 0, outcomeUnknown: false })
    expect(error.retryAfter).toBeGreaterThan(0)

    await poll(api, 2000)
    expect(events[0]).toEqual({ state: 'open', name: items })
    expect(events.slice(-2).map(({ state }) => state)).toEqual(['half-open', 'closed'])
  })

  it('can be reset and isolated by hand', async () => {
    const breaker = withBreaker()
    const api = fakeServer(until(20_000, 503)).client(recommended({ breaker }))
    await poll(api, 20_000)
    const circuit = breaker.circuits.get(items)
    circuit.reset()
    expect(circuit.state).toBe('closed')
    const sent = watchCall(api.get('/items/1'))
    await pass(40)
    expect(sent.end).toBe('ok')

    circuit.isolate()
    const refused = watchCall(api.post('/items'))
    const exempt = watchCall(api.get('/items', { breaker: false }))
    await pass(100)
    expect({ state: circuit.state, code: refused.error.code, exempt: exempt.end }).toEqual({
      state: 'isolated',
      code: 'CIRCUIT_OPEN',
      exempt: 'ok',
    })
  })
})

describe('a given dependency', () => {
  const dependency = ({ url }) => (url.includes('pay') ? 'payments' : 'shop')

  it('names the circuit, which all its routes share', async () => {
    const breaker = withBreaker({ dependency })
    const { client, since } = fakeServer(() => 503)
    const api = client(recommended({ breaker }))
    await keepCalling(30_000, 100, (id) => api.get(`/pay-${id}`))
    expect(states(breaker).payments).toMatch(/open/)
    expect(since(20_000).length).toBeLessThan(20)
  })

  it.each(['retry', 'breaker'])('of the %s is the reach of a named wait', async (slot) => {
    const throttled = { status: 429, headers: { 'retry-after': '600' } }
    const api = fakeServer(until(10, throttled)).client(recommended({ [slot]: { dependency } }))
    watchCall(api.get('/pay/a'))
    await pass(100)
    const [same, other] = [watchCall(api.post('/prepay')), watchCall(api.get('/items'))]
    await pass(100)
    expect({ same: same.end, other: other.end }).toEqual({ same: 'rate-limited', other: 'ok' })
  })
})

it.each([300, 20_000])('offline for %i ms blames no server, and `online` ends it', async (span) => {
  const browser = fakeBrowser(false)
  const breaker = withBreaker()
  const api = fakeServer(() => (navigator.onLine ? 200 : 'cut')).client(recommended({ breaker }))
  const before = await poll(api, span)
  expect(connectionOf(api).state).toBe('offline')
  expect(states(breaker)).toEqual({ [items]: 'closed' })

  browser.goOnline()
  expect(connectionOf(api).state).toBe('healthy')
  const after = watchCall(api.get('/items'))
  await pass(1100)
  expect(after.took).toBe(40)
  expect(ends(before)).not.toContain('pending')
})

describe('the parts alone', () => {
  it.each([
    ['breaker: false', () => recommended({ breaker: false })],
    ['withRetry alone', () => [withRetry()]],
  ])('%s refuses nothing, and still knows of an outage', async (_, interceptors) => {
    const api = fakeServer(() => 503).client(interceptors())
    const calls = await keepCalling(20_000, 500, (id) => api.get(`/items/${id}`))
    await pass(10_000)
    expect(ends(calls)).toEqual(['server'])
    expect(connectionOf(api).state).toBe('down')
  })

  it('withBreaker alone repeats nothing, refuses in an outage, and finds its end', async () => {
    const { client, arrivals } = fakeServer(until(30_000, 503))
    const api = client([withBreaker()])
    const calls = await poll(api, 30_000)
    expect(ends(calls)).toEqual(['server', 'unavailable'])
    expect(Math.max(...calls.map(({ took }) => took))).toBe(40)
    expect(new Set(arrivals.map(({ path }) => path)).size).toBe(arrivals.length)
    await poll(api, 1500)
    expect(ends(await poll(api, 500))).toEqual(['ok'])
  })

  it.each([
    ['a breaker', () => ({ breaker: withBreaker() })],
    ['a retry', () => ({ retry: withRetry() })],
  ])('an outage is known to all the clients that share %s', async (_, share) => {
    const shared = share()
    const { client, since } = fakeServer(() => 'refused')
    await keepCalling(30_000, 100, (id) => client(recommended(shared)).get(`/items/${id}`))
    expect(since(20_000).length).toBeLessThan(20)
  })
})
