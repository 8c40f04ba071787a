import { createClient } from '@seawall/api-client'
import { failure } from '@seawall/test-support'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createSession, withAuth } from '../../index.ts'
import { memoryStorage } from '../../../test/echo.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const lasting = (lifetime) =>
  vi.fn(async () => ({ accessToken: 'new', expiresAt: Date.now() + lifetime }))

it('refreshes ahead of expiry, and keeps a refresh token that was not rotated', async () => {
  const session = createSession({ refresh: lasting(300_000) })
  session.signIn({ accessToken: 'old', refreshToken: 'r', expiresAt: Date.now() + 300_000 })
  vi.advanceTimersByTime(269_000)
  expect(await session.getToken()).toBe('old')
  vi.advanceTimersByTime(1000)
  expect([await session.getToken(), session.tokens.refreshToken, vi.getTimerCount()]).toEqual([
    'new',
    'r',
    0,
  ])
})

it.each([
  ['short-lived', 5000],
  ['expired by a wrong clock', -600_000],
])('does not refresh at every call when new tokens are %s', async (_, lifetime) => {
  const refresh = lasting(lifetime)
  const session = createSession({ refresh })
  session.signIn({ accessToken: 'old', expiresAt: Date.now() - 1 })
  for (let call = 0; call < 3; call++) await session.getToken()
  expect(refresh).toHaveBeenCalledOnce()
})

it('goes on with a valid token when the early refresh fails', async () => {
  const refresh = vi.fn(() => Promise.reject(new Error('offline')))
  const session = createSession({ refresh })
  session.signIn({ accessToken: 'old', expiresAt: Date.now() + 10_000 })
  expect([await session.getToken(), await session.getToken(), refresh.mock.calls.length]).toEqual([
    'old',
    'old',
    1,
  ])
})

it('adopts tokens that arrive after the timeout, because the old ones are spent', async () => {
  const answer = Promise.withResolvers()
  const session = createSession({ refresh: () => answer.promise })
  const late = failure(session.refresh())
  await vi.advanceTimersByTimeAsync(10_000)
  expect((await late).name).toBe('TimeoutError')
  answer.resolve({ accessToken: 'late' })
  await vi.advanceTimersByTimeAsync(0)
  expect(session.tokens.accessToken).toBe('late')
})

it.each([
  [lasting(1e6), 'signed-in'],
  [async () => null, 'signed-out'],
  [() => Promise.reject(new Error('offline')), 'unknown'],
])('restores (%#)', async (refresh, status) => {
  const onExpired = vi.fn()
  const session = createSession({ refresh, onExpired })
  expect([session.status, await session.restore(), onExpired.mock.calls]).toEqual([
    'unknown',
    status,
    [],
  ])
})

it('stays signed out after a reload, even when revoke failed, and removes only its own keys', async () => {
  const storage = memoryStorage([['theme', 'dark']])
  const refresh = lasting(1e6)
  const load = () =>
    createSession({ storage, refresh, revoke: () => Promise.reject(new Error('offline')) })
  load().signIn({ accessToken: 'SECRET' })
  const session = load()
  expect([session.status, await session.signOut()]).toEqual(['signed-in', false])
  expect([await load().restore(), await load().refresh(), refresh.mock.calls]).toEqual([
    'signed-out',
    false,
    [],
  ])
  expect([...storage.items.keys()]).toEqual(['theme', 'seawall:session:default:signed-out'])
  expect([...storage.items.values()].join()).not.toContain('SECRET')
})

it.each([
  ['{"version":1,"at":5,"since":5,"tokens":{"accessToken":"saved"}}', 'saved'],
  ['{"version":2,"at":5,"since":5,"tokens":{"accessToken":"newer"}}', undefined],
  ['{"vers', undefined],
])('opens the stored text %s, and leaves it as it is', (text, token) => {
  const storage = memoryStorage([['seawall:session:default', text]])
  expect(createSession({ storage, refresh() {} }).tokens?.accessToken).toBe(token)
  expect([...storage.items.values()]).toEqual([text])
})

it('tells subscribers of each change, and shares nothing with another session in the process', async () => {
  const [session, other] = [
    createSession({ refresh: lasting(1e6) }),
    createSession({ refresh() {} }),
  ]
  const seen = []
  const stop = session.subscribe(({ status, tokens }) =>
    seen.push(`${status} ${tokens?.accessToken}`),
  )
  session.signIn({ accessToken: 'old' })
  await session.refresh()
  await session.signOut()
  stop()
  session.signIn({ accessToken: 'unheard' })
  expect([seen, other.status]).toEqual([
    ['signed-in old', 'signed-in new', 'signed-out undefined'],
    'unknown',
  ])
})

it('names a mistake in its set-up', async () => {
  const session = createSession({ refresh() {} })
  expect(() => createSession({})).toThrow(/refresh/)
  expect(() => session.signIn({ token: 'a' })).toThrow(/accessToken/)
  expect(() => withAuth(session, { origins: ['example.com'] })).toThrow(/origins/)
  const homeless = createClient({ interceptors: [withAuth(session)] }).get('http://127.0.0.1:1/')
  expect(await failure(homeless)).toMatchObject({
    kind: 'setup',
    message: expect.stringContaining('origins'),
  })
})

it("takes OAuth's own tokens, and keeps a refresh token that was not rotated", async () => {
  const refresh = vi.fn(async () => ({ access_token: 'new', expires_in: '300', scope: 'read' }))
  const session = createSession({ refresh })
  session.signIn({ access_token: 'old', refresh_token: 'r', expires_in: 60 })
  expect(await session.getToken()).toBe('old')
  vi.advanceTimersByTime(31_000)
  expect(await session.getToken()).toBe('new')
  expect(refresh.mock.calls[0][0]).toMatchObject({ refreshToken: 'r', refresh_token: 'r' })
  expect(session.tokens).toMatchObject({
    refreshToken: 'r',
    expiresAt: Date.now() + 300_000,
    scope: 'read',
  })
})

it.each([undefined, 'OK', {}, { user: { id: 1 }, csrfToken: 'c' }])(
  'lives in a cookie alone when the refresh gives %j',
  async (answer) => {
    const session = createSession({ refresh: async () => answer })
    expect([await session.restore(), await session.getToken(), await session.refresh()]).toEqual([
      'signed-in',
      undefined,
      true,
    ])
  },
)

it.each([
  { token: 'a' },
  { data: { accessToken: 'a' } },
  { accessToken: undefined },
  'a'.repeat(40),
])('does not take %j for a session in a cookie', (given) =>
  expect(() => createSession({ refresh() {} }).signIn(given)).toThrow(/accessToken/),
)

it("takes a refresh that brings another subject's JWT for a new sign-in", async () => {
  const jwt = (sub) => ({ accessToken: `e30.${btoa(JSON.stringify({ sub }))}.x` })
  const subjects = ['a', 'b']
  const session = createSession({ refresh: async () => jwt(subjects.shift()) })
  session.signIn(jwt('a'))
  const ids = [session.getSignInId()]
  while (subjects.length) await session.refresh().then(() => ids.push(session.getSignInId()))
  expect([ids[1] === ids[0], ids[2] === ids[0]]).toEqual([true, false])
})

it('gives up on a revoke that hangs', async () => {
  const session = createSession({ refresh() {}, revoke: () => new Promise(() => {}) })
  const revoked = session.signOut()
  await vi.advanceTimersByTimeAsync(10_000)
  expect(await revoked).toBe(false)
})
