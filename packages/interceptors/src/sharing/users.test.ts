import { AsyncLocalStorage } from 'node:async_hooks'
import { createClient, fetchTransport } from '@seawall/api-client'
import { attachToAxios, axiosTransport } from '@seawall/api-client/axios'
import axios from 'axios'
import { describe, expect, it } from 'vitest'
import { createSession, recommended, withAuth, withCache, withEnvelope } from '../index.ts'
import { times } from '../../test/connect.ts'
import { listen } from '../../test/echo.ts'

const withCookie = (user) => (request, next) =>
  next({ ...request, headers: { ...request.headers, cookie: user() } })

const stacks = {
  dedupe: () => recommended(),
  'a public cache': () => recommended({ cache: withCache({ scope: 'public', ttl: 60_000 }) }),
  'a cache whose scope is wrong': () =>
    recommended({ cache: withCache({ scope: () => 'anybody', ttl: 60_000 }) }),
}

/** Each makes `get(user)`, on one shared list of interceptors. */
const ways = {
  'each extend it with withAuth'(baseURL, interceptors) {
    const base = createClient({ baseURL, interceptors })
    return (user) =>
      base.extend({ interceptors: [withAuth({ getToken: () => user }, { scheme: '' })] }).get('/me')
  },
  'get a cookie from a later interceptor'(baseURL, interceptors) {
    const visitor = new AsyncLocalStorage()
    const api = createClient({
      baseURL,
      interceptors: [...interceptors, withCookie(() => visitor.getStore())],
    })
    return (user) => visitor.run(user, () => api.get('/me'))
  },
  'use their session as the correlation id'(baseURL, interceptors) {
    const api = createClient({ baseURL, interceptors })
    return (user) => api.get('/me', { headers: { cookie: user }, correlationId: user })
  },
  'have a fetch each'(baseURL, interceptors) {
    const as = (cookie) => (url, init) => fetch(url, { ...init, headers: { cookie } })
    return (user) =>
      createClient({ baseURL, interceptors, transport: fetchTransport(as(user)) }).get('/me')
  },
  'give an option to a transport of their own'(baseURL, interceptors) {
    const send = fetchTransport()
    const transport = (request) => send({ ...request, headers: { cookie: request.user } })
    const api = createClient({ baseURL, interceptors, transport })
    return (user) => api.get('/me', { user })
  },
  "are added by an axios instance's interceptor"(baseURL, interceptors) {
    const visitor = new AsyncLocalStorage()
    const instance = axios.create()
    instance.interceptors.request.use(
      (config) => (config.headers.set('cookie', visitor.getStore()), config),
    )
    const api = createClient({ baseURL, interceptors, transport: axiosTransport(instance) })
    return (user) => visitor.run(user, () => api.get('/me'))
  },
}

describe.each(Object.keys(stacks))('under %s', (stack) => {
  it.each(Object.keys(ways))('users who %s get their own answers', async (way) => {
    const get = ways[way]((await listen()).url, stacks[stack]())
    expect(await Promise.all(['a', 'b', 'a'].map(get))).toEqual(['a', 'b', 'a'])
    expect([await get('b'), await get('c')]).toEqual(['b', 'c'])
  })

  it('calls with different proxies each go their own way', async () => {
    const [origin, ...proxies] = await Promise.all(times(3, (id) => listen(() => ({ json: id }))))
    const instance = axios.create({ baseURL: origin.url })
    attachToAxios(instance, stacks[stack]())
    const through = async ({ port }) =>
      (await instance.get('/', { proxy: { protocol: 'http', host: '127.0.0.1', port } })).data
    expect(await Promise.all([...proxies, proxies[0]].map(through))).toEqual([1, 2, 1])
    expect(proxies[0].received).toHaveLength(1)
  })

  it('visitors who are each given a cookie get their own', async () => {
    const { url, received } = await listen(() => ({
      headers: { 'set-cookie': `visit=${received.length}` },
    }))
    const api = createClient({ baseURL: url, interceptors: stacks[stack]() })
    const answers = await Promise.all(times(2, () => api.request({ url: '/' })))
    expect(answers.map(({ headers }) => headers.get('set-cookie'))).toEqual(['visit=1', 'visit=2'])
  })

  it('a cookie that comes with a failure goes to one visitor only', async () => {
    const { url } = await listen(() => ({ status: 404, headers: { 'set-cookie': 'visit=1' } }))
    const api = createClient({ baseURL: url, interceptors: stacks[stack]() })
    const errors = await Promise.all(times(2, () => api.get('/').catch((error) => error)))
    const seen = errors.map(({ status, response }) => [status, response.headers.get('set-cookie')])
    expect(seen).toEqual([
      [404, 'visit=1'],
      [404, null],
    ])
  })

  it('a shared download is still a Buffer under axios', async () => {
    const instance = axios.create({ baseURL: (await listen()).url })
    attachToAxios(instance, stacks[stack]())
    const answers = await Promise.all(
      times(2, () => instance.get('/', { responseType: 'arraybuffer' })),
    )
    answers[0].data.fill(0)
    expect([Buffer.isBuffer(answers[1].data), `${answers[1].data}`]).toEqual([true, '"nobody"'])
  })
})

it('shares reads whose correlation id has a header of its own, and a copy', async () => {
  const { url, received } = await listen()
  const copyId = (request, next) =>
    next({ ...request, headers: { ...request.headers, 'x-request-id': request.correlationId } })
  const interceptors = recommended({ correlation: { header: 'X-Call' }, perAttempt: [copyId] })
  const api = createClient({ baseURL: url, interceptors })
  await Promise.all([api.get('/'), api.get('/')])
  expect(received).toHaveLength(1)
})

it('keeps no answer that sets a cookie in a public cache', async () => {
  const { url, received } = await listen(() => ({ headers: { 'set-cookie': 'visit=1' } }))
  const api = createClient({ baseURL: url, interceptors: stacks['a public cache']() })
  await api.get('/').then(() => api.get('/'))
  expect(received).toHaveLength(2)
})

it("follows a change of an axios instance's defaults", async () => {
  const instance = axios.create()
  const { url: baseURL } = await listen()
  const api = createClient({
    baseURL,
    interceptors: stacks['a public cache'](),
    transport: axiosTransport(instance),
  })
  const seen = []
  for (const user of ['a', 'b']) {
    instance.defaults.headers.common.cookie = user
    seen.push(await api.get('/me'))
  }
  expect(seen).toEqual(['a', 'b'])
})

describe("behind an interceptor of the app's own", () => {
  const connect = (baseURL, options) =>
    createClient({
      baseURL,
      interceptors: recommended({
        ...options,
        perAttempt: [withCookie(() => 'a'), withEnvelope()],
      }),
    })

  it('equal reads are still sent, retried and cached as one', async () => {
    const { url, received } = await listen(() => ({ status: received.length === 1 ? 503 : 200 }))
    const api = connect(url, { cache: withCache({ scope: () => 'a', ttl: 60_000 }) })
    expect(await Promise.all(times(10, () => api.get('/me')))).toEqual(Array(10).fill('a'))
    expect([await api.get('/me'), received.length]).toEqual(['a', 2])
  })

  it('a failure that came as a 200 is not kept', async () => {
    const { url, received } = await listen(() => ({
      json: { ok: received.length > 1, data: 'fine' },
    }))
    const api = connect(url, { cache: withCache({ scope: 'public', ttl: 60_000 }) })
    expect([await api.get('/').catch(({ kind }) => kind), await api.get('/')]).toEqual([
      'client',
      'fine',
    ])
  })
})

describe('a read in flight is not joined after', () => {
  it.each([
    ["a change of the cookie's user", (world) => (world.user = 'b')],
    ['an invalidation', ({ cache }) => cache.invalidate('stock')],
    ['a clearing', ({ cache }) => cache.clear()],
    ['a sign-in whose session is a cookie', ({ auth }) => auth.signIn()],
    ['a wish to reload', (world) => (world.reload = true)],
  ])('%s', async (_, change) => {
    const gate = Promise.withResolvers()
    const { url, received } = await listen(async () =>
      received.length === 1 ? gate.promise : { json: 'new' },
    )
    const world = { user: 'a', auth: createSession({ refresh() {} }) }
    world.cache = withCache({ scope: () => world.user, ttl: 60_000 })
    world.auth.signIn()
    const api = createClient({ baseURL: url, interceptors: recommended(world) })
    const get = (reload) => api.get('/me', { cache: { tags: ['stock'], reload } })

    const old = get()
    await expect.poll(() => received).toHaveLength(1)
    change(world)
    const fresh = get(world.reload)
    gate.resolve({ json: 'old' })
    expect([await old, await fresh, await get()]).toEqual(['old', 'new', 'new'])
  })
})

it('does not keep an answer under the URL that redirected to it', async () => {
  let latest = 1
  const { url } = await listen((request) =>
    request.url === '/latest'
      ? { status: 302, headers: { location: `/v/${latest++}` } }
      : { json: request.url, headers: { 'cache-control': 'max-age=600' } },
  )
  const api = createClient({ baseURL: url, interceptors: [withCache({ scope: 'public' })] })
  expect([await api.get('/latest'), await api.get('/latest')]).toEqual(['/v/1', '/v/2'])
})
