// An app's own interceptors, built from public exports alone, beside the built-in ones.
import { createContextKey, isApiError } from '@seawall/api-client'
import { describe, expect, it, vi } from 'vitest'
import { contextKeys, recommended, requestKey, withCache, withRateLimit } from './index.ts'
import { times } from '../test/connect.ts'
import { memoryStorage } from '../test/echo.ts'
import { ends, fakeServer, onFakeClock, pass, watchCall } from '../test/weather.ts'

onFakeClock()

const declared = (affects, interceptor) => Object.assign(interceptor, { affects })
const passOn = () => (request, next) => next(request)

async function readAtOnce(options, calls) {
  const { client, arrivals } = fakeServer(() => 200)
  const api = client(recommended(options))
  const seen = calls.map((call) => watchCall(api.get('/items', call)))
  await pass(100)
  expect(ends(seen)).toEqual(['ok'])
  return { requests: arrivals.length, seen }
}

describe('affects', () => {
  it.each([
    ['nothing', { tokens: 1, requests: 1, warnings: 0 }],
    ['identity', { tokens: 20, requests: 1, warnings: 0 }],
    [undefined, { tokens: 20, requests: 1, warnings: 1 }],
  ])('%s, beside a limiter', async (affects, expected) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const take = vi.fn(() => ({ allowed: true, delay: 0 }))
    const perAttempt = [declared(affects, passOn()), withRateLimit({ take })]
    const { requests } = await readAtOnce({ perAttempt }, Array(20).fill({}))
    const warnings = warn.mock.calls.filter(([text]) => text.includes('`affects`')).length
    expect({ tokens: take.mock.calls.length, requests, warnings }).toEqual(expected)
  })

  it('warns of nothing in production', async () => {
    const warn = vi.spyOn(console, 'warn')
    vi.stubEnv('NODE_ENV', 'production')
    await readAtOnce({ perAttempt: [passOn()] }, [{}])
    vi.unstubAllEnvs()
    expect(warn).not.toHaveBeenCalled()
  })

  it("'response' keeps calls apart by an option that it may read", async () => {
    const shout = declared('response', async (request, next) => {
      const response = await next(request)
      return request.isLoud ? { ...response, data: response.data.toUpperCase() } : response
    })
    const { seen, requests } = await readAtOnce({ perAttempt: [shout] }, [{}, { isLoud: true }, {}])
    expect(seen.map(({ data }) => data)).toEqual(['/items', '/ITEMS', '/items'])
    expect(requests).toBe(2)
  })

  it.each(['perCall', 'perAttempt'])(
    'a last step from %s may change the user too',
    async (slot) => {
      const sign = (request, next) =>
        next({ ...request, headers: { cookie: `${request.timeout}` } })
      const addStep = declared('identity', (request, next) =>
        next({ ...request, beforeSend: [...(request.beforeSend ?? []), sign] }),
      )
      const cache = withCache({ scope: 'public', ttl: 60_000 })
      const { client, arrivals } = fakeServer((_, { headers }) => ({ data: headers.cookie }))
      const api = client(recommended({ cache, [slot]: [addStep] }))
      const answers = []
      for (const timeout of [1000, 2000, 1000]) {
        answers.push(watchCall(api.get('/me', { timeout })))
        await pass(100)
      }
      expect(answers.map(({ data }) => data)).toEqual(['1000', '2000', '1000'])
      expect(arrivals).toHaveLength(2)
    },
  )
})

it('ignoredHeaders lets reads with a trace header each be shared', async () => {
  let calls = 0
  const trace = (request, next) => {
    const headers = { ...request.headers, 'x-span': `${++calls}` }
    return next(contextKeys.ignoredHeaders.set({ ...request, headers }, ['x-span']))
  }
  for (const options of [{ perCall: [trace] }, { perAttempt: [trace] }]) {
    expect((await readAtOnce(options, Array(10).fill({}))).requests).toBe(1)
  }
})

describe("an app's own key", () => {
  const tenant = createContextKey('tenant')
  const tagging = (values) => (request, next) => next(tenant.set(request, values.shift()))
  class Tenant {}

  it.each([
    [['a', 'b'], 2],
    [['a', undefined], 2],
    [[1, '1'], 2],
    [[null, NaN], 2],
    [[{ id: 1 }, { id: 2 }], 2],
    [[new Tenant(), new Tenant()], 2],
    [['a', 'a'], 1],
    [[{ id: 1 }, { id: 1 }], 1],
  ])('with %o makes %i requests', async (values, requests) => {
    const cache = withCache({ scope: 'public', ttl: 60_000 })
    const result = await readAtOnce({ cache, perCall: [tagging([...values])] }, [{}, {}])
    expect(result.requests).toBe(requests)
  })

  it('keeps saved answers apart after a reload', async () => {
    const storage = memoryStorage()
    async function load(name, answer) {
      const cache = withCache({ scope: 'public', storage })
      const api = fakeServer(answer).client(recommended({ cache, perCall: [tagging([name])] }))
      const call = watchCall(api.get('/items'))
      await pass(5000)
      return call.end
    }
    await load('a', () => 200)
    expect({ other: await load('b', () => 'cut'), same: await load('a', () => 'cut') }).toEqual({
      other: 'network',
      same: 'ok',
    })
  })
})

it('requestKey gives nothing where sharing is unsafe', async () => {
  const keys = []
  const note = (request, next) => (keys.push(requestKey(request, next)), next(request))
  const { client } = fakeServer(() => 200)
  watchCall(client([note]).post('/items'))
  watchCall(client([note]).get('/items', { responseType: 'stream' }))
  watchCall(client([note, passOn()]).get('/items'))
  watchCall(client([note]).get('/items'))
  watchCall(client([note]).get('/items', { timeout: 5000 }))
  await pass(100)
  expect(keys).toEqual([undefined, undefined, undefined, expect.any(String), keys[3]])
})

it('a small cache answers as soon in an outage as withCache, and for its own user', async () => {
  const answers = new Map()
  async function cache(request, next) {
    const key = requestKey(request, next)
    const stale = key && answers.get(key)
    try {
      const response = await next(stale ? contextKeys.fallback.set(request, true) : request)
      if (key) answers.set(key, response)
      return response
    } catch (error) {
      if (!stale) throw error
      contextKeys.events.get(request)?.emit({ type: 'cache', source: 'cache', age: 0, stale: true })
      return stale
    }
  }
  const types = []
  const api = fakeServer(() => (Date.now() < 100 ? 200 : 503)).client(
    recommended({ cache, onEvent: ({ type }) => types.push(type) }),
  )
  const as = (authorization) => watchCall(api.get('/me', { headers: { authorization } }))
  as('a')
  await pass(100)
  const own = as('a')
  await pass(1000)
  const other = as('b')
  await pass(5000)
  expect({ own: own.end, other: other.end }).toEqual({ own: 'ok', other: 'server' })
  expect(own.took).toBeLessThanOrEqual(580)
  expect(types).toContain('cache')
})

describe('a small token refresh', () => {
  function connect(answer) {
    const user = { id: 1, token: 'old', refreshes: 0, getSignInId: () => user.id }
    let refreshing
    async function auth(request, next) {
      const identity = { header: 'authorization', id: user.id, source: user }
      const send = () => {
        const headers = { ...request.headers, authorization: user.token }
        return next(contextKeys.identity.set({ ...request, headers }, identity))
      }
      try {
        return await send()
      } catch (error) {
        if (!isApiError(error) || error.status !== 401) throw error
        contextKeys.events.get(request)?.emit({ type: 'wait', reason: 'refresh' })
        await (refreshing ??= Promise.resolve().then(() => {
          Object.assign(user, { token: 'new', refreshes: user.refreshes + 1 })
        }))
        return send()
      }
    }
    const server = fakeServer((path, { headers }) => answer(path, headers.authorization))
    const cache = withCache({ scope: () => 'anybody', ttl: 60_000 })
    return { ...server, user, api: server.client(recommended({ auth, cache })) }
  }

  it('refreshes once, and the cache outlives the token but not the user', async () => {
    const { api, user, arrivals } = connect((path, token) =>
      path === '/me' || token === 'new' ? 200 : 401,
    )
    const reads = () => arrivals.filter(({ path }) => path === '/me').length
    const readMe = async () => (watchCall(api.get('/me')), await pass(100), reads())
    await readMe()
    const calls = times(5, (id) => watchCall(api.get(`/items/${id}`)))
    await pass(200)
    expect({ ends: ends(calls), refreshes: user.refreshes }).toEqual({ ends: ['ok'], refreshes: 1 })
    expect(await readMe()).toBe(1)
    user.id = 2
    expect(await readMe()).toBe(2)
  })

  it('is not retried under the next user', async () => {
    const { api, user, arrivals } = connect(() => 503)
    const call = watchCall(api.get('/items'))
    await pass(100)
    user.id = 2
    await pass(5000)
    expect({ end: call.end, requests: arrivals.length }).toEqual({
      end: 'unauthorized',
      requests: 1,
    })
  })
})
