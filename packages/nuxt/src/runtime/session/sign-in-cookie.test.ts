import { createSession, sessionBridge } from '@seawall/interceptors'
import { expect, test, vi } from 'vitest'
import { SignInCookie } from './sign-in-cookie.ts'

const key = 'seawall:session:default:status'

function setUp(stored, revoke) {
  const items = new Map([[key, stored]])
  const session = createSession({ refresh: async () => null, revoke })
  const storage = { getItem: (name) => items.get(name), setItem: items.set.bind(items) }
  return { session, cookie: new SignInCookie(sessionBridge(session), storage) }
}

test('it opens format 1, and ignores a later one', () => {
  expect(setUp('1.revoking.17').cookie).toMatchObject({ state: 'revoking', id: '17' })
  expect(setUp('2.revoking.17').cookie).toMatchObject({ state: undefined, id: '0' })
})

test('a failed revoke is repeated with its tokens, until it has worked', async () => {
  const revoke = vi.fn().mockRejectedValueOnce(new Error('Offline'))
  const { session, cookie } = setUp(undefined, revoke)
  session.signIn({ accessToken: 'a' })
  await session.signOut()
  expect(cookie.state).toBe('revoking')
  await cookie.revokeIfDue()
  await cookie.revokeIfDue()
  expect(cookie.state).toBe('out')
  expect(revoke.mock.calls.flat()).toEqual([{ accessToken: 'a' }, { accessToken: 'a' }])
})

test('a revoke that ends late leaves the next sign-in standing', async () => {
  const revoked = Promise.withResolvers()
  const { session, cookie } = setUp('1.revoking.17', () => revoked.promise)
  const revoking = cookie.revokeIfDue()
  session.signIn({ accessToken: 'b' })
  revoked.resolve()
  await revoking
  expect(cookie.state).toBe('in')
})
