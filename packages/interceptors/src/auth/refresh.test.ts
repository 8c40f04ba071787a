import { createClient } from '@seawall/api-client'
import { attachToAxios } from '@seawall/api-client/axios'
import { failure } from '@seawall/test-support'
import axios from 'axios'
import { describe, expect, it, vi } from 'vitest'
import { createSession, recommended, withAuth, withCsrf, withEnvelope } from '../index.ts'
import { listen } from '../../test/echo.ts'
import { fakeServer, onFakeClock, pass, watchCall } from '../../test/weather.ts'

const wantsNew = ({ url, headers }) => {
  if (url === '/refresh') return { json: { accessToken: 'new' } }
  return { status: headers.authorization === 'Bearer new' ? 200 : 401 }
}

function signedIn(refresh) {
  const session = createSession({ refresh })
  session.signIn({ accessToken: 'old' })
  return session
}

it("sends another service's token with the call that a refresh makes to it", async () => {
  const [shop, issuer] = [await listen(wantsNew), await listen(wantsNew)]
  const other = createClient({
    baseURL: issuer.url,
    interceptors: [withAuth({ getToken: () => 'service' })],
  })
  const auth = signedIn((_, { signal }) => other.post('/refresh', undefined, { signal }))
  await createClient({ baseURL: shop.url, interceptors: recommended({ auth }) }).get('/')
  expect(issuer.received.map(({ headers }) => headers.authorization)).toEqual(['Bearer service'])
})

it.each(['user', 'tenant'])(
  'of two sign-ins on a chain, the change of the %s ends a call that was still on its way',
  async (changed) => {
    const shop = await listen(wantsNew)
    const sessions = { user: signedIn(() => null), tenant: signedIn(() => null) }
    const change = (request, next) => {
      void sessions[changed].signOut()
      sessions[changed].signIn({ accessToken: 'new' })
      return next(request)
    }
    const interceptors = [
      change,
      withAuth(sessions.user),
      withAuth(sessions.tenant, { header: 'x-tenant' }),
    ]
    const error = await failure(createClient({ baseURL: shop.url, interceptors }).get('/'))
    expect([error.kind, shop.received]).toEqual(['unauthorized', []])
  },
)

describe('a refresh through the same client is recognised', () => {
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value))

  it('on an attached instance with a request interceptor', async () => {
    const instance = axios.create({ baseURL: (await listen(wantsNew)).url })
    instance.interceptors.request.use(later)
    const auth = signedIn(async () => (await instance.post('/refresh')).data)
    attachToAxios(instance, recommended({ auth }))
    expect((await instance.get('/')).data).toBe('Bearer new')
  })

  it.each([
    ['behind a slow interceptor', (api) => api().post('/refresh'), (session) => session, true],
    [
      'by its signal',
      (api, signal) => later().then(() => api().post('/refresh', {}, { signal })),
      (session) => ({ ...session }),
    ],
    [
      'when the session is wrapped',
      (api) => api().post('/refresh'),
      (session) => ({ getToken: () => session.getToken(), refresh: () => session.refresh() }),
    ],
  ])('%s', async (_, refresh, wrap, isSlow) => {
    const auth = wrap(signedIn((_, { signal }) => refresh(() => api, signal)))
    const perCall = isSlow ? [(request, next) => later(request).then(next)] : []
    const api = createClient({
      baseURL: (await listen(wantsNew)).url,
      interceptors: recommended({ auth, perCall }),
    })
    expect(await api.get('/')).toBe('Bearer new')
  })
})

describe('after a redirect', () => {
  async function redirected(isElsewhere) {
    const elsewhere = await listen(() => ({ status: 401 }))
    const home = await listen(({ url }) =>
      url === '/result'
        ? { status: 401 }
        : { status: 303, headers: { location: `${isElsewhere ? elsewhere.url : ''}/result` } },
    )
    const refresh = vi.fn(async () => ({ accessToken: 'new' }))
    const interceptors = recommended({
      auth: { ...signedIn(refresh), header: 'X-Api-Key' },
      perAttempt: [withCsrf({ getToken: () => 'csrf' })],
    })
    const error = await failure(
      createClient({ baseURL: home.url, interceptors }).post('/orders', {}),
    )
    const posts = home.received.filter(({ method }) => method === 'POST')
    return {
      status: error.status,
      posts: posts.length,
      refreshes: refresh.mock.calls.length,
      elsewhere,
    }
  }

  it("another origin gets no credential, and its 401 is the caller's", async () => {
    const { elsewhere, ...seen } = await redirected(true)
    expect(seen).toEqual({ status: 401, posts: 1, refreshes: 0 })
    expect(JSON.stringify(elsewhere.received[0].headers)).not.toMatch(/old|csrf/)
  })

  it('a write that was acted on is not replayed', async () => {
    expect(await redirected(false)).toMatchObject({ status: 401, posts: 1, refreshes: 1 })
  })
})

describe('on a fake clock', () => {
  onFakeClock()
  const never = () => new Promise(() => {})
  const throws = () => JSON.parse('{')

  it.each([
    ['a getToken that throws', { getToken: throws }, 'setup', 0],
    ['a getToken that rejects', { getToken: async () => throws() }, 'setup', 0],
    ['a getToken that hangs', { getToken: never }, 'timeout', 10_000],
    ['a refresh that hangs', { getToken: () => 'old', refresh: never }, 'timeout', 10_040],
    ['the same with a tokenTimeout', { getToken: never, tokenTimeout: 500 }, 'timeout', 500],
  ])('%s ends in an ApiError', async (_, auth, end, took) => {
    const call = watchCall(
      fakeServer(() => 401)
        .client(recommended({ auth }))
        .post('/orders'),
    )
    await pass(60_000)
    expect(call).toMatchObject({ end, took, error: { name: 'ApiError', outcomeUnknown: false } })
    expect(call.error.message).not.toContain('connection')
  })

  it('a refresh that waits for itself ends in an error that says what to change', async () => {
    const auth = signedIn(() => Promise.resolve().then(() => api.post('/refresh')))
    const api = fakeServer(() => 401).client(recommended({ auth }))
    const call = watchCall(api.get('/'))
    await pass(10_100)
    expect(call.error.message).toContain('auth: false')
  })

  it.each([
    ['a 403', { status: 403 }, ({ status }) => status === 403, 'ok'],
    ['a code in a 200', { data: { code: 401 } }, undefined, 'ok'],
    [
      'only some 401s',
      { status: 401, data: { code: 'WRONG_PIN' } },
      ({ code }) => code === 'EXPIRED',
      'unauthorized',
    ],
  ])('an expiry may be signalled by %s', async (_, expiry, shouldRefresh, end) => {
    const auth = { ...signedIn(async () => ({ accessToken: 'new' })), shouldRefresh }
    const perAttempt = [withEnvelope({ isError: ({ code }) => code >= 400 })]
    const { client } = fakeServer((_, { headers }) =>
      headers.authorization === 'Bearer new' ? 200 : expiry,
    )
    const call = watchCall(client(recommended({ auth, perAttempt })).get('/'))
    await pass(100)
    expect(call.end).toBe(end)
  })

  it('a session in a cookie is refreshed once for many calls, with no header', async () => {
    const refresh = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 10)))
    const auth = createSession({ refresh })
    auth.signIn()
    const { client, arrivals } = fakeServer(() => (refresh.mock.calls.length ? 200 : 401))
    const api = client(recommended({ auth }))
    const calls = ['/a', '/b', '/c'].map((path) => watchCall(api.post(path)))
    await pass(200)
    expect([calls.map(({ end }) => end), refresh.mock.calls.length]).toEqual([
      ['ok', 'ok', 'ok'],
      1,
    ])
    expect(arrivals.filter(({ headers }) => 'authorization' in headers)).toEqual([])
  })
})
