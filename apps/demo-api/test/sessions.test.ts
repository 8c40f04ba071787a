import { describe, expect, it } from 'vitest'
import { guest, useServer, visitor } from './browser.ts'

const server = await useServer()

describe('sessions', () => {
  it('refuses a wrong password, and sets a guarded cookie for the right one', async () => {
    const page = visitor(server)
    expect(
      (await page.post('auth/sign-in', { email: 'customer@example.com', password: 'no' })).status,
    ).toBe(401)
    const { headers } = await page.signIn('customer')
    expect(headers['set-cookie']).toMatch(/^sw_refresh=.*HttpOnly; SameSite=Strict/)
    expect(await page.read('users/me')).toEqual({
      id: 'customer',
      email: 'customer@example.com',
      name: 'Demo customer',
      role: 'customer',
    })
    page.token += 'x'
    expect((await page.get('users/me')).status).toBe(401)
  })

  describe('a refresh whose answer is lost', () => {
    async function loseRefresh() {
      const page = await guest(server)
      const other = visitor(server, { sandbox: page.sandbox, cookies: new Map(page.cookies) })
      await other.post('auth/refresh')
      return { page, other }
    }

    it('can be repeated, and gives the current cookie, also after a later refresh', async () => {
      const { page, other } = await loseRefresh()
      await other.post('auth/refresh')
      await page.post('storm/expire-token')
      expect((await page.post('auth/refresh')).status).toBe(200)
      expect(page.cookies).toEqual(other.cookies)
      expect((await page.get('lab/private')).status).toBe(200)
      expect(await page.read('storm/counters')).toMatchObject({ refreshAttempts: 3, refreshes: 2 })
    })

    it('is theft after the grace period, and ends the session for both holders', async () => {
      const { page, other } = await loseRefresh()
      await page.storm({ settings: { refreshGrace: 0 } })
      expect((await page.post('auth/refresh')).data.code).toBe('REFRESH_REFUSED')
      expect((await other.get('lab/private')).status).toBe(401)
      expect((await other.post('auth/refresh')).status).toBe(401)
    })

    it.each([
      ['page', 'other'],
      ['other', 'page'],
    ])('does not outlast a sign-out by the %s', async (leaves, stays) => {
      const holders = await loseRefresh()
      await holders[leaves].post('auth/sign-out')
      expect((await holders[stays].post('auth/refresh')).status).toBe(401)
    })
  })

  it.each(['auth/sign-out', 'storm/end-session'])('ends token and cookie on %s', async (path) => {
    const page = await guest(server)
    await page.post(path, '', { 'content-type': 'application/json' })
    expect([(await page.get('users/me')).status, (await page.post('auth/refresh')).status]).toEqual(
      [401, 401],
    )
  })

  it("is not disturbed by sandboxes, whose cookies don't pile up", async () => {
    const page = visitor(server)
    await page.signIn('customer')
    for (let count = 0; count < 20; count++) {
      const rulePage = await guest(server, page.cookies)
      await rulePage.storm({ faults: { '*': { failRate: 1 } } })
      await rulePage.post('storm/expire-token')
      await rulePage.post('storm/end-session')
    }
    expect((await page.get('users/me')).status).toBe(200)
    expect((await page.post('auth/refresh')).data.user.id).toBe('customer')
    expect(page.cookies.size).toBe(11)
  })
})
