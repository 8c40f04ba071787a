import { ApiError } from '@seawall/api-client'
import { failure } from '@seawall/test-support'
import { expect, it, vi } from 'vitest'
import { createSession, recommended, withAuth, withCsrf } from '../index.ts'
import { needs, onBothTransports, times } from '../../test/connect.ts'

function signedIn(refresh = async () => ({ accessToken: 'new' }), options = {}) {
  const hooks = { refresh: vi.fn(refresh), onExpired: vi.fn() }
  const session = createSession({ name: crypto.randomUUID(), ...hooks, ...options })
  session.signIn({ accessToken: 'old' })
  return { session, ...hooks }
}

onBothTransports('authentication', (connect) => {
  it('refreshes once for 50 calls on two clients, and for a 401 that comes late', async () => {
    const { session, refresh } = signedIn()
    const paths = { '/late': [{ status: 401, gate: 'late' }, needs('new')], '*': [needs('new')] }
    const { api, server } = await connect({ paths }, recommended({ auth: session }))
    const other = await connect(needs('new'), [withAuth({ ...session })])
    const late = api.get('/late')
    const calls = times(50, (id) => (id % 2 ? api : other.api).post(`/${id}`))
    expect(await Promise.all(calls)).toEqual(Array(50).fill('ok'))
    await server.release('late')
    expect(await late).toBe('ok')
    expect(refresh).toHaveBeenCalledOnce()
  })

  it('does the same for any token source', async () => {
    let token = 'old'
    const sdk = { getToken: async () => token, refresh: vi.fn(async () => void (token = 'new')) }
    const clients = [
      await connect(needs('new'), [withAuth(sdk)]),
      await connect(needs('new'), [withAuth(sdk)]),
    ]
    expect(await Promise.all(times(20, (id) => clients[id % 2].api.get('/')))).toEqual(
      Array(20).fill('ok'),
    )
    expect(sdk.refresh).toHaveBeenCalledOnce()
  })

  it('replays for a source that renews a cookie and has no token', async () => {
    const { api } = await connect(
      [{ status: 401 }, { json: 'ok' }],
      [withAuth({ getToken() {}, refresh() {} })],
    )
    expect(await api.get('/')).toBe('ok')
  })

  it('replays once at most, with the same key', async () => {
    const { session, refresh } = signedIn()
    const { api, sent } = await connect({ status: 401 }, recommended({ auth: session }))
    expect((await failure(api.post('/', {}, { idempotencyKey: true }))).kind).toBe('unauthorized')
    expect(await sent('authorization')).toEqual(['Bearer old', 'Bearer new'])
    expect(new Set(await sent('idempotency-key')).size).toBe(1)
    expect(refresh).toHaveBeenCalledOnce()
  })

  it('never refreshes the refresh call, even on the same client', async () => {
    const { session, onExpired } = signedIn(() => api.post('/refresh'))
    const { api, count } = await connect({ status: 401 }, recommended({ auth: session }))
    expect((await failure(api.get('/'))).status).toBe(401)
    expect([await count(), session.status, onExpired.mock.calls.length]).toEqual([
      2,
      'signed-out',
      1,
    ])
  })

  it.each([
    ['null', async () => null],
    ['a 400', () => Promise.reject(new ApiError('validation', 'invalid_grant', { status: 400 }))],
    ["axios's 403", () => Promise.reject({ response: { status: 403 } })],
  ])('ends the session when the refresh gives %s', async (_, answer) => {
    const { session, refresh, onExpired } = signedIn(answer)
    const { api } = await connect(needs('new'), recommended({ auth: session }))
    const errors = await Promise.all(times(5, (id) => failure(api.get(`/${id}`))))
    await failure(api.get('/'))
    expect(errors.map(({ kind }) => kind)).toEqual(Array(5).fill('unauthorized'))
    expect([
      session.status,
      session.tokens,
      refresh.mock.calls.length,
      onExpired.mock.calls.length,
    ]).toEqual(['signed-out', undefined, 1, 1])
  })

  it.each([
    [
      'network',
      () => Promise.reject(Object.assign(new TypeError('fetch failed'), { config: 'SECRET' })),
    ],
    [
      'server',
      () => Promise.reject(new ApiError('server', 'Down', { status: 500, outcomeUnknown: true })),
    ],
    [
      'rate-limited',
      () => Promise.reject(new ApiError('rate-limited', 'Slow down', { status: 403 })),
    ],
    ['timeout', () => new Promise(() => {})],
    ['setup', async () => ({ token: 'wrong name' })],
  ])('keeps the session when the refresh fails by %s', async (kind, answer) => {
    const { session, refresh } = signedIn(undefined, { timeout: 200 })
    refresh.mockImplementationOnce(answer)
    const { api } = await connect(needs('new'), recommended({ auth: session }))
    const error = await failure(api.post('/'))
    expect([error.kind, error.outcomeUnknown, error.cause?.config, session.status]).toEqual([
      kind,
      false,
      undefined,
      'signed-in',
    ])
    expect(await api.post('/')).toBe('ok')
  })

  it('holds new calls while a refresh runs', async () => {
    const answer = Promise.withResolvers()
    const { session, refresh } = signedIn(() => answer.promise)
    const { api, sent } = await connect(needs('new'), recommended({ auth: session }))
    const first = api.get('/a')
    await expect.poll(() => refresh.mock.calls).toHaveLength(1)
    const second = api.get('/b')
    answer.resolve({ accessToken: 'new' })
    await Promise.all([first, second])
    expect(await sent('authorization')).toEqual(['Bearer old', 'Bearer new', 'Bearer new'])
  })

  it.each([
    ['signs out', (session) => session.signOut(), undefined],
    ['is replaced', (session) => session.signIn({ accessToken: 'other' }), 'other'],
  ])('rejects the waiting calls when the user %s during a refresh', async (_, change, token) => {
    const answer = Promise.withResolvers()
    const { session, refresh } = signedIn(() => answer.promise)
    const { api, sent } = await connect(needs('new'), recommended({ auth: session }))
    const first = failure(api.post('/a'))
    await expect.poll(() => refresh.mock.calls).toHaveLength(1)
    const held = failure(api.post('/b'))
    await change(session)
    expect([(await first).kind, (await held).kind]).toEqual(['unauthorized', 'unauthorized'])
    answer.resolve({ accessToken: 'new' })
    expect(await sent('authorization')).toEqual(['Bearer old'])
    expect(session.tokens?.accessToken).toBe(token)
  })

  it("never replays one user's call under the next sign-in", async () => {
    const { session, refresh } = signedIn()
    const { api, server, count } = await connect(
      { status: 401, gate: 'answer' },
      recommended({ auth: session }),
    )
    const call = failure(api.post('/'))
    await expect.poll(count).toBe(1)
    session.signIn({ accessToken: 'other' })
    await server.release('answer')
    expect([(await call).status, await count(), refresh.mock.calls]).toEqual([401, 1, []])
  })

  it('leaves a call alone that opts out or has its own header', async () => {
    const { session, refresh } = signedIn()
    const { api, sent } = await connect({ status: 401 }, recommended({ auth: session }))
    await failure(api.get('/', { auth: false }))
    await failure(api.get('/', { headers: { Authorization: 'Basic abc' } }))
    expect([await sent('authorization'), refresh.mock.calls]).toEqual([
      [undefined, 'Basic abc'],
      [],
    ])
  })

  it('gives no token or CSRF header to another origin, unless it is listed', async () => {
    const { session } = signedIn()
    const guards = (origins) => [
      withAuth(session, { origins }),
      withCsrf({ getToken: () => 'csrf', origins }),
    ]
    const { api, server, sent } = await connect({}, guards())
    const { origin, port } = new URL(server.url)
    // The first is another port, and the second a prefix of the server's own origin.
    for (const baseURL of ['http://127.0.0.1:1', `http://127.0.0.1:${port.slice(0, -1)}`]) {
      await api.extend({ baseURL }).post(server.url)
      await api.extend({ baseURL }).post(server.url.replace('http:', ''))
    }
    await api
      .extend({ baseURL: 'http://127.0.0.1:1', interceptors: guards([origin]) })
      .post(server.url)
    expect(await sent('authorization')).toEqual([...Array(4).fill(undefined), 'Bearer old'])
    expect(await sent('x-xsrf-token')).toEqual([...Array(4).fill(undefined), 'csrf'])
  })
})
