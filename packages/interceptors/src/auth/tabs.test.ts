import { join } from 'node:path'
import { launchChromium, readBody, servePage } from '@seawall/test-support/node'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { times } from '../../test/connect.ts'

let browser, server, issuer

/** Each refresh token works once. A second use ends the session, as reuse detection does. */
async function handle(request, response) {
  const [path, query] = request.url.split('?')
  const body = JSON.parse((await readBody(request)).toString() || '{}')
  const refuse = (status) => response.writeHead(status).end()
  if (path === '/api/revoke') return refuse(500)
  if (path === '/api/sign-in') issuer.inBody = query === 'inBody=true'
  else if (path === '/api/refresh') {
    issuer.refreshes++
    const token = issuer.inBody ? body.token : request.headers.cookie?.split('=')[1]
    if (token !== `r${issuer.serial}`) return refuse(401)
  } else {
    const isValid = !issuer.expired && request.headers.authorization === `Bearer a${issuer.serial}`
    return isValid ? response.end('ok') : refuse(401)
  }
  const serial = ++issuer.serial
  issuer.expired = false
  if (!issuer.inBody) response.setHeader('set-cookie', `refresh=r${serial}; HttpOnly; Path=/`)
  response.end(
    JSON.stringify({
      accessToken: `a${serial}`,
      refreshToken: issuer.inBody ? `r${serial}` : undefined,
    }),
  )
}

beforeAll(async () => {
  ;[browser, server] = await Promise.all([
    launchChromium(),
    servePage(join(import.meta.dirname, '../../test/tab-page.ts'), handle),
  ])
})
afterAll(() => Promise.all([browser.close(), server.close()]))

const asOnPlainHttp = () => {
  delete Navigator.prototype.locks
  delete Crypto.prototype.randomUUID
}
const withBlockedStorage = () => {
  Object.defineProperty(globalThis, 'localStorage', {
    get() {
      throw new DOMException('Blocked', 'SecurityError')
    },
  })
}
const status = (tab) => tab.evaluate(() => globalThis.session.status)
const call = (tab, count = 1) =>
  tab.evaluate(
    (length) => Promise.all(Array.from({ length }, (_, id) => globalThis.api.get(`/data/${id}`))),
    count,
  )

async function signInThreeTabs({ scripts = [], query = '', inBody } = {}) {
  issuer = { serial: 0, refreshes: 0 }
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  for (const script of scripts) await context.addInitScript(script)
  const tabs = await Promise.all(times(3, () => context.newPage()))
  await Promise.all(tabs.map((tab) => tab.goto(`${server.url}/?${query}`)))
  await tabs[0].evaluate((inBody) => globalThis.signIn({ inBody }), inBody)
  await expect.poll(() => Promise.all(tabs.map(status))).toEqual(Array(3).fill('signed-in'))
  return tabs
}

describe.each([
  ['a refresh cookie', {}],
  ['tokens in localStorage', { query: 'storage=local', inBody: true }],
  [
    'plain HTTP and blocked storage',
    { scripts: [asOnPlainHttp, withBlockedStorage], query: 'storage=local', inBody: true },
  ],
])('three tabs with %s', (_, setting) => {
  it('make one refresh for each expiry, and sign out together', async () => {
    const tabs = await signInThreeTabs(setting)
    for (const round of [1, 2, 3]) {
      issuer.expired = true
      expect((await Promise.all(tabs.map((tab) => call(tab, 5)))).flat()).toEqual(
        Array(15).fill('ok'),
      )
      expect(issuer.refreshes).toBe(round)
    }
    await tabs[1].evaluate(() => globalThis.session.signOut())
    await expect.poll(() => Promise.all(tabs.map(status))).toEqual(Array(3).fill('signed-out'))
  })
})

describe.each([
  ['Web Locks', []],
  ['the fallback', [asOnPlainHttp]],
])('with %s', (_, scripts) => {
  it.each(['hangs', 'closes'])(
    'the wait is bounded when the tab that holds the lock %s',
    async (fate) => {
      const [holder, ...others] = await signInThreeTabs({ scripts, query: 'timeout=1500' })
      issuer.expired = true
      await holder.evaluate(() => {
        globalThis.freezes = true
        void globalThis.session.refresh()
      })
      await expect.poll(() => holder.evaluate(() => globalThis.isFrozen)).toBe(true)
      const calls = Promise.all(others.map((tab) => call(tab)))
      if (fate === 'closes') await holder.close()
      expect([await calls, issuer.refreshes]).toEqual([[['ok'], ['ok']], 1])
    },
  )
})

it('signs in again after a reload, but not after a sign-out whose revoke failed', async () => {
  const [tab, other] = await signInThreeTabs()
  const restore = () => tab.evaluate(() => globalThis.session.restore())
  await tab.reload()
  expect([await status(tab), await restore(), await call(other)]).toEqual([
    'unknown',
    'signed-in',
    ['ok'],
  ])
  expect(await tab.evaluate(() => JSON.stringify({ ...localStorage }))).toBe('{}')
  await tab.evaluate(() => globalThis.session.signOut())
  await tab.reload()
  expect([await restore(), issuer.refreshes]).toEqual(['signed-out', 1])
})

describe("a first user's restored tab, with its tokens in sessionStorage,", () => {
  it.each([
    ['refreshes', 'r1'],
    ['is refused a refresh', 'spent'],
  ])("%s, and leaves the second user's tab alone", async (_, refreshToken) => {
    const [second] = await signInThreeTabs({ query: 'storage=session', inBody: true })
    const restored = await second.context().newPage()
    const record = { version: 1, at: 5, since: 5, tokens: { accessToken: 'first', refreshToken } }
    await restored.addInitScript(
      (text) => sessionStorage.setItem('seawall:session:default', text),
      JSON.stringify(record),
    )
    await restored.goto(second.url())
    await second.evaluate(() => {
      const channel = new BroadcastChannel('seawall:session:default')
      globalThis.heard = new Promise((resolve) => (channel.onmessage = resolve))
    })

    await restored.evaluate(() => globalThis.session.refresh())
    const token = await second.evaluate(async () => {
      await globalThis.heard
      globalThis.session.getSignInId()
      return globalThis.session.getToken()
    })
    expect([issuer.refreshes, token]).toEqual([1, 'a1'])
  })
})
