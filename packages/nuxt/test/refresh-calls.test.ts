import { createClient } from '@seawall/api-client'
import { createSession, sessionBridge, withRetry } from '@seawall/interceptors'
import { script } from '@seawall/test-support'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sharedRefreshes } from '../src/runtime/server/shared-refreshes.ts'
import { withRefreshCalls } from '../src/runtime/session/refresh-calls.ts'

const granted = (accessToken, cookie) => ({
  json: { accessToken },
  headers: { 'set-cookie': cookie },
})

/** `visit` makes the session and the client of one page's request. */
async function connect(replies) {
  const server = await script(replies)
  const step = sharedRefreshes()
  function visit(options) {
    const session = createSession({ refresh: () => plain.post('/refresh', undefined, options) })
    const refreshes = withRefreshCalls(sessionBridge(session), withRetry({ base: 0 }), step)
    const plain = createClient({ baseURL: server.url, interceptors: [refreshes] })
    return { session, plain }
  }
  async function tokenFor(cookie) {
    const { session } = visit({ headers: { cookie } })
    await session.restore()
    return session.tokens?.accessToken
  }
  return { visit, tokenFor, count: async () => (await server.received()).length }
}

test.each([
  { first: { status: 503 }, options: {}, status: 'signed-in' },
  { first: { fault: 'cut', text: 'lost' }, options: {}, status: 'unknown' },
  { first: { fault: 'cut', text: 'lost' }, options: { idempotent: true }, status: 'signed-in' },
  { first: { status: 503 }, options: { idempotent: false }, status: 'unknown' },
])(
  'a refresh with $options that meets $first leaves $status',
  async ({ first, options, status }) => {
    const { visit } = await connect([first, granted('a', 'r=2')])
    expect(await visit(options).session.restore()).toBe(status)
  },
)

test('no other call of the plain client is repeated', async () => {
  const { visit, count } = await connect({ status: 503 })
  await expect(visit().plain.post('/refresh')).rejects.toMatchObject({ status: 503 })
  expect(await count()).toBe(1)
})

test('requests with one rotating cookie share an answer for five seconds', async () => {
  const { tokenFor } = await connect([granted('a', 'r=2'), { status: 401 }])
  expect(await Promise.all([tokenFor('r=1'), tokenFor('r=1')])).toEqual(['a', 'a'])
  expect(await tokenFor('r=1')).toBe('a')
  expect(await tokenFor('r=9')).toBeUndefined()
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000)
  onTestFinished(() => clock.mockRestore())
  expect(await tokenFor('r=1')).toBeUndefined()
})

test('strangers with equal cookies never share a session that is new', async () => {
  const { tokenFor } = await connect([granted('a', 'guest=1'), granted('b', 'guest=2')])
  expect(await Promise.all([tokenFor('consent=1'), tokenFor('consent=1')])).toEqual(['a', 'b'])
})
