import { expect, test } from 'vitest'
import { json } from '../answers.ts'

function startSession(kit, { name, hasLocks }) {
  // As on a page that is served over plain HTTP.
  if (!hasLocks) Object.defineProperty(navigator, 'locks', { value: undefined })
  kit.session = kit.createSession({ name, refresh: () => kit.api.post('/refresh') })
  kit.client = kit.api.extend({ interceptors: kit.recommended({ auth: kit.session }) })
}

export function tabs(open) {
  test.each([
    ['with', true],
    ['without', false],
  ])('two tabs %s Web Locks share one refresh, and one sign-out', async (name, hasLocks) => {
    let [refusals, refreshes] = [0, 0]
    const bothRefused = Promise.withResolvers()
    const first = await open(async ({ url, headers }, response) => {
      if (url === '/api/refresh') {
        refreshes += 1
        await bothRefused.promise
        return json(response, { accessToken: 'new' })
      }
      if (headers.authorization === 'Bearer new') return json(response, 'ann')
      json(response, {}, 401)
      if (++refusals === 2) bothRefused.resolve()
    })
    const second = await open()
    const status = () => second.run(({ session }) => session.status)

    for (const tab of [first, second]) await tab.run(startSession, { name, hasLocks })
    await first.run(({ session }) => session.signIn({ accessToken: 'old' }))
    await expect.poll(status).toBe('signed-in')

    for (const tab of [first, second]) await tab.run((kit) => void (kit.me = kit.client.get('/me')))
    for (const tab of [first, second]) expect(await tab.run(({ me }) => me)).toBe('ann')
    expect(refreshes).toBe(1)

    await first.run(({ session }) => session.signOut())
    await expect.poll(status).toBe('signed-out')
    await second.reload()
    await second.run(startSession, { name, hasLocks })
    expect(await second.run(({ session }) => session.restore())).toBe('signed-out')
    expect(refreshes).toBe(1)
  })
}
