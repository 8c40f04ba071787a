import { serve } from '@seawall/test-support/node'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { Accounts } from '../backend/accounts.ts'
import { corsHeaders, createShop } from '../backend/shop.ts'
import { patient, render, startApp } from './app.ts'
import { load, newVisitor, openTab, shows, signOut, statusOf, submitSignIn } from './browser.ts'

const accounts = new Accounts()
const shop = createShop(accounts)
let api, app
/** The API's handler, and the calls that it has had. */
let handle, calls

beforeAll(async () => {
  api = await serve((request, response) => {
    if (request.method === 'OPTIONS') return shop(request, response)
    const call = { path: request.url.replace('/api/shop', ''), headers: request.headers }
    calls.push({ ...call, from: request.headers.origin ? 'browser' : 'server' })
    handle(request, response, calls.at(-1))
  })
  app = await startApp({ NUXT_PUBLIC_SEAWALL_BASE_URL: `${api.url}/api`, ...patient })
})
afterAll(() => Promise.all([api.close(), app.close()]))
beforeEach(() => {
  handle = shop
  calls = []
})

const sidesOf = (path) => calls.filter((call) => call.path === path).map(({ from }) => from)
const cookieOf = (name) => `renewal=${accounts.signIn(name).refreshToken}`

function failWith503(isDown) {
  handle = (request, response, call) =>
    isDown(call) ? response.writeHead(503, corsHeaders(request)).end() : shop(request, response)
}

/** A user with a refresh cookie, and a tab that is still blank. */
async function returning(name = 'ann') {
  const visitor = await newVisitor()
  const value = accounts.signIn(name).refreshToken
  await visitor.addCookies([{ name: 'renewal', value, url: api.url, httpOnly: true }])
  return { visitor, page: await visitor.newPage() }
}

async function signedIn(name = 'ann') {
  const { visitor, page } = await returning(name)
  await load(page, `${app.url}/orders`)
  calls = []
  return { visitor, page }
}

describe('a protected page', () => {
  test('sends a guest to sign in by a true redirect, and then back', async () => {
    const response = await render(`${app.url}/orders?sort=new`)
    expect(response.status).toBe(302)
    expect(response.headers.get('location')).toBe('/sign-in?redirect=/orders?sort=new')

    const { page } = await openTab(await newVisitor(), `${app.url}/orders?sort=new`)
    await expect.poll(() => sidesOf('/refresh')).toEqual(['browser'])
    expect(await statusOf(page)).toBe('signed-out')
    await submitSignIn(page, 'ann')
    await shows(page, 'Teapot for ann')
    expect(page.url()).toBe(`${app.url}/orders?sort=new`)
    expect((await load(page)).html).toContain('Teapot for ann')
  })

  test('without server rendering is guarded in the browser', async () => {
    const page = await (await newVisitor()).newPage()
    await page.goto(`${app.url}/test/spa`)
    await submitSignIn(page, 'ann')
    await shows(page, 'Only for ann')
    await page.reload()
    await shows(page, 'Only for ann')
    expect(sidesOf('/refresh')).toEqual(['browser', 'browser'])
  })

  test('redirects a user whose refresh cookie is refused', async () => {
    expect((await render(`${app.url}/orders`, 'renewal=used')).status).toBe(302)
  })

  test('is rendered through an outage of 300 ms', async () => {
    let end
    failWith503(() => Date.now() < (end ??= Date.now() + 300))
    const response = await render(`${app.url}/orders`, cookieOf('ann'))
    expect(await response.text()).toContain('Teapot for ann')
  })
})

describe('a page load', () => {
  test('costs one refresh, and the browser takes over with its token', async () => {
    const { visitor, page } = await returning()
    const { html, headers } = await load(page, `${app.url}/products/kettle`)
    expect(html).toContain('Signed in as ann')
    expect(headers['cache-control']).toBe('private, no-store')
    expect(await statusOf(page)).toBe('signed-in')
    const { value } = (await visitor.cookies()).find(({ name }) => name === 'renewal')
    expect(html).not.toContain(value)

    await page.getByRole('link', { name: 'Orders' }).click()
    await shows(page, 'Teapot for ann')
    expect(calls.map(({ path }) => path)).toEqual(['/refresh', '/products/kettle', '/orders'])

    accounts.accessTokens.clear()
    await page.getByRole('link', { name: 'Account' }).click()
    await shows(page, 'Hello, ann')
    expect(sidesOf('/refresh')).toEqual(['server', 'browser'])
  })

  test('costs a guest with other cookies one refresh', async () => {
    const visitor = await newVisitor()
    await visitor.addCookies([{ name: 'consent', value: 'yes', url: app.url }])
    const { page } = await openTab(visitor, `${app.url}/products/kettle`)
    await page.waitForLoadState('networkidle')
    expect(await statusOf(page)).toBe('signed-out')
    expect(sidesOf('/refresh')).toEqual(['server'])
  })

  test.each([
    ['/orders/7', 'No such order'],
    ['/test/panel', 'Offers for ann'],
  ])('of %s, which takes two renders, costs one refresh', async (path, text) => {
    const { page } = await returning()
    expect((await load(page, app.url + path)).html).toContain(text)
    await page.waitForLoadState('networkidle')
    expect(await statusOf(page)).toBe('signed-in')
    expect(sidesOf('/refresh')).toEqual(['server'])
  })

  test('in two tabs at once shares one refresh, and both go on', async () => {
    const { visitor, page } = await returning()
    const other = await visitor.newPage()
    const asked = [page, other].map((tab) => tab.waitForRequest(/orders/))
    handle = (...args) => Promise.all(asked).then(() => setTimeout(shop, 300, ...args))
    const tabs = await Promise.all(
      [page, other].map((tab, n) => load(tab, `${app.url}/orders?${n}`)),
    )
    for (const { html } of tabs) expect(html).toContain('Teapot for ann')
    expect(sidesOf('/refresh')).toEqual(['server'])

    handle = shop
    accounts.accessTokens.clear()
    await Promise.all([page, other].map((tab) => tab.getByRole('link', { name: 'Cart' }).click()))
    await Promise.all([page, other].map((tab) => shows(tab, "ann's kettle")))
    expect((await load(other)).html).toContain('Signed in as ann')
  })

  test.each(['today', 'dated', 'field'])(
    'of the cached /offers/%s finds its user in the browser',
    async (period) => {
      const { page } = await returning()
      const { html } = await load(page, `${app.url}/offers/${period}`)
      expect(html).toContain('Offers for everyone')
      expect(html).not.toMatch(/\bann\b/)
      await shows(page, 'Signed in as ann')
      expect(sidesOf('/refresh')).toEqual(['browser'])
    },
  )

  test('finds a user whose refresh cookie the server never sees', async () => {
    const visitor = await newVisitor()
    const value = accounts.signIn('ann').refreshToken
    await visitor.addCookies([{ name: 'renewal', value, domain: '127.0.0.1', path: '/api/shop' }])
    const { page } = await openTab(visitor, `${app.url}/orders`)
    await shows(page, 'Teapot for ann')
    expect(sidesOf('/refresh')).toEqual(['browser'])
  })
})

test("a sign-in during a render, as after a redirect, overrules the browser's sign-out", async () => {
  const { page } = await signedIn()
  await signOut(page)
  await page.waitForFunction(() => document.cookie.includes('1.out.'))
  expect((await load(page, `${app.url}/test/callback?name=bob`)).html).toContain('Teapot for bob')
  expect(await statusOf(page)).toBe('signed-in')
})

describe('a sign-out', () => {
  test.each(['offline', 'during a 503'])(
    '%s outlasts a reload, and is revoked later',
    async (when) => {
      const { visitor, page } = await signedIn('eve')
      await page.getByRole('link', { name: 'Kettle' }).click()
      await shows(page, 'Add to wishlist')
      failWith503(({ path }) => path === '/sign-out')
      await visitor.setOffline(when === 'offline')
      await signOut(page)
      await page.getByRole('link', { name: 'Sign in' }).waitFor()
      await page.close()
      await visitor.setOffline(false)
      expect([...accounts.refreshTokens.values()]).toContain('eve')

      handle = shop
      const next = await openTab(visitor, `${app.url}/orders`)
      expect(next.html).not.toMatch(/\beve\b/)
      expect(next.page.url()).toContain('/sign-in')
      await expect.poll(() => [...accounts.refreshTokens.values()]).not.toContain('eve')
      expect(sidesOf('/refresh')).toEqual([])

      await submitSignIn(next.page, 'bob')
      expect((await load(next.page, `${app.url}/orders`)).html).toContain('Teapot for bob')
    },
  )

  test('in one tab takes the other off its protected page', async () => {
    const { visitor, page } = await signedIn()
    await signOut((await openTab(visitor, app.url)).page)
    await page.getByRole('heading', { name: 'Sign in' }).waitFor()
    expect(await page.evaluate(() => JSON.stringify(useNuxtApp().payload.data))).not.toContain(
      'ann',
    )
  })

  test("and the next user's sign-in replace all data, and repeat no write", async () => {
    const { visitor, page: other } = await signedIn()
    const { page } = await openTab(visitor, `${app.url}/test/everything`)
    const heading = () => page.innerText('h1')
    await page.getByRole('button', { name: 'Act' }).click()
    await expect.poll(heading).toBe("ann, ann, ann's kettle, ann's note")

    await signOut(other)
    await expect.poll(heading).toBe('everyone, , , none')
    await submitSignIn(other, 'bob')
    await expect.poll(heading).toBe("bob, bob, bob's kettle, none")
    expect(sidesOf('/coupon')).toEqual(['browser'])
  })

  test('clears a page that was on its way', async () => {
    const { visitor, page } = await signedIn()
    const late = await visitor.newPage()
    const hasSignedOut = Promise.withResolvers()
    await late.route('**/_nuxt/*.js', (route) => hasSignedOut.promise.then(() => route.continue()))
    await late.goto(`${app.url}/orders`, { waitUntil: 'commit' })
    await shows(late, 'Teapot for ann')
    await signOut(page)
    hasSignedOut.resolve()
    await late.getByRole('heading', { name: 'Sign in' }).waitFor()
    expect(await late.innerText('body')).not.toContain('ann')
  })
})

test('the browser tries a page again when the API was down for its render', async () => {
  const fresh = await startApp({
    NUXT_PUBLIC_SEAWALL_BASE_URL: `${api.url}/api`,
    NUXT_SEAWALL_SERVER_DEADLINE: '200',
  })
  onTestFinished(fresh.close)
  const { page } = await returning()
  failWith503(({ from }) => from === 'server')
  const pages = {
    '/products/kettle': 'Add to wishlist',
    '/orders': 'Teapot for ann',
    '/': 'Hello, ann',
    '/invoices/1': 'Invoice for order 1',
  }
  for (const [path, text] of Object.entries(pages)) {
    expect((await load(page, fresh.url + path)).html).not.toContain(text)
    await shows(page, text)
    await shows(page, 'Signed in as ann')
  }
})

test("the app's own route works on both sides, beside an API elsewhere", async () => {
  const visitor = await newVisitor()
  const { page, html } = await openTab(visitor, `${app.url}/theme`)
  expect(html).toContain('From light to dark')
  await page.evaluate(() => useNuxtApp().callHook('app:data:refresh'))
  await shows(page, 'From dark to dark')
})

test("a call has the render's own cookies, and the forwarded headers alone", async () => {
  const headers = { 'accept-language': 'ko', referer: 'https://search.test/' }
  const response = await render(`${app.url}/test/cookie`, 'old=1; kept=1', headers)
  const sent = calls.find(({ path }) => path === '/offers').headers
  expect(sent).toMatchObject({ cookie: 'currency=EUR; kept=1', 'accept-language': 'ko' })
  expect(sent).not.toHaveProperty('referer')
  expect(response.headers.getSetCookie().join()).toMatch(/wishlist=[^;]*kettle/)
})

test('the server renders a store that is kept in a cookie, until the sign-out', async () => {
  const { page } = await returning()
  await load(page, `${app.url}/products/kettle`)
  await page.getByRole('button', { name: 'Add to wishlist' }).click()
  await page.waitForFunction(() => document.cookie.includes('wishlist='))
  expect((await load(page)).html).toContain('On your wishlist')
  await signOut(page)
  expect((await load(page)).html).not.toContain('On your wishlist')
})

test('a page that awaits a resource can answer 404', async () => {
  expect((await render(`${app.url}/test/awaited?id=none`)).status).toBe(404)
  const { page } = await openTab(await newVisitor(), `${app.url}/test/awaited?id=kettle`)
  expect(await page.innerText('h1')).toBe('Kettle')
  expect(sidesOf('/products/kettle')).toEqual(['server'])
})
