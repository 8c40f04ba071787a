import { expect, it, vi } from 'vitest'
import { createSession, sessionBridge } from '../../index.ts'
import { memoryStorage } from '../../../test/echo.ts'

function setUp(options) {
  const refresh = vi.fn(async () => ({ accessToken: 'new' }))
  const session = createSession({ refresh, ...options })
  return { session, refresh, bridge: sessionBridge({ ...session }) }
}

it('knows a session and its copy, and no other token source', () => {
  const { session, bridge } = setUp()
  expect(bridge.session).toBe(session)
  expect(sessionBridge({ getToken: () => 'a' })).toBeUndefined()
})

it('hydrates tokens without a refresh, a new sign-in or a write', async () => {
  const storage = memoryStorage()
  const { session, refresh, bridge } = setUp({ storage })
  const signInId = session.getSignInId()
  bridge.hydrate({ accessToken: 'rendered' })
  expect(await session.restore()).toBe('signed-in')
  expect(await session.getToken()).toBe('rendered')
  expect(session.getSignInId()).toBe(signInId)
  expect(storage.getItem(bridge.key)).toBeFalsy()
  expect(refresh).not.toHaveBeenCalled()
})

it.each([
  { found: 'visitor', isRefreshed: true },
  { found: 'signed-out', isRefreshed: false },
])('shows $found as signed out, and refreshes: $isRefreshed', async ({ found, isRefreshed }) => {
  const { session, bridge } = setUp()
  bridge.hydrate(found)
  expect(await session.restore()).toBe('signed-out')
  expect(await session.refresh()).toBe(isRefreshed)
})

it('never overrules what the session knows', async () => {
  const { session, bridge } = setUp()
  await session.signOut()
  bridge.hydrate({ accessToken: 'rendered' })
  expect(session.status).toBe('signed-out')
})

it('says whether a revoke needs another try', async () => {
  const revoke = vi.fn().mockRejectedValueOnce({ status: 503 }).mockRejectedValue({ status: 401 })
  const { session, bridge } = setUp({ revoke })
  const listener = vi.fn()
  bridge.onSignOut(listener)
  session.signIn({ accessToken: 'a' })
  await session.signOut()
  const [isRevoked, tokens] = listener.mock.calls[0]
  expect(await isRevoked).toBe(false)
  expect(await bridge.revoke(tokens)).toBe(true)
  expect(revoke).toHaveBeenLastCalledWith({ accessToken: 'a' })
})
