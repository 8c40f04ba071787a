import { globSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { serve } from '@seawall/test-support/node'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { patient, render, startApp } from './app.ts'
import { newVisitor, openTab } from './browser.ts'
import { cookieShop as shop } from './cookie-shop.ts'

let backend
/** The back end's handler, and the requests that it has had in this test. */
let handle, requests

beforeAll(async () => {
  backend = await serve((request, response) => {
    requests.push({ path: request.url.replace('/api/shop', ''), headers: request.headers })
    handle(request, response)
  })
})
afterAll(() => backend.close())
beforeEach(() => {
  handle = shop
  requests = []
})

const notFound = [true, 'ApiError', 404, 'not-found']

const start = (variables) => startApp({ BACKEND_ORIGIN: backend.url, ...variables })
const paths = () => requests.map(({ path }) => path)
const dataPaths = () => paths().filter((path) => path !== '/refresh')

async function visit(url, cookies = {}, options = {}) {
  const visitor = await newVisitor(options)
  const { origin } = new URL(url)
  await visitor.addCookies(
    Object.entries(cookies).map(([name, value]) => ({ name, value, url: origin })),
  )
  const tab = await openTab(visitor, url)
  const apisOwn = (await visitor.cookies()).filter(({ name }) => !name.startsWith('seawall'))
  return {
    ...tab,
    cookies: Object.fromEntries(apisOwn.map(({ name, value }) => [name, value])),
    alert: () => tab.page.getByRole('alert').locator('p').allInnerTexts(),
  }
}

/** `statusCode` and `toJSON` come from the class, so no look-alike has them. */
function inspectError(error) {
  return [error instanceof Error, error.name, error.statusCode, error.toJSON().kind]
}

async function errorInPayload(page, path) {
  const error = await page.evaluateHandle(`useNuxtApp().payload.${path}`)
  return error.evaluate(inspectError)
}

function expectNoSecret(html) {
  expect(html).not.toContain('secret-of-the-back-end')
  expect(html).not.toContain(new URL(backend.url).host)
  expect(html).not.toContain('nuxt.invalid')
}

describe.each([
  ['through a route rule', () => ({}), false],
  [
    'at an address of its own',
    () => ({ NUXT_SEAWALL_SERVER_BASE_URL: `${backend.url}/api` }),
    true,
  ],
])('with the API %s', (_, variables, isLast) => {
  /** For what is slow, and does not depend on the way to the API. */
  const testOnce = isLast ? test : () => {}
  let app
  beforeAll(async () => void (app = await start({ ...variables(), ...patient })))
  afterAll(() => app.close())

  testOnce('an error in useAsyncData keeps its status, kind and field errors', async () => {
    const { html, page, status, alert } = await visit(`${app.url}/products/none`)
    expect(await errorInPayload(page, '_errors["product:none"]')).toEqual(notFound)
    expect(status).toBe(200)
    expect(html).toContain('404 not-found')
    expect(await alert()).toEqual(['404 not-found: No such product.', 'id: Unknown.'])
    expect(dataPaths()).toEqual(['/products/none'])
    expectNoSecret(html)
  })

  testOnce("an error in a store's state arrives as an ApiError", async () => {
    const { html, page, alert } = await visit(`${app.url}/cart?coupon=OLD`, { session: 'ann' })
    expect(await alert()).toEqual(['422 validation: Check the coupon.', 'code: Expired.'])
    const validation = [true, 'ApiError', 422, 'validation']
    expect(await errorInPayload(page, 'pinia.cart.couponError')).toEqual(validation)
    expect(html).toContain('Cart: ann')
    expect(await page.innerText('h1')).toBe("Cart: ann's kettle")
    expect(dataPaths().sort()).toEqual(['/cart', '/coupon'])
    expectNoSecret(html)
  })

  test.each(['orders', 'invoices'])('an error from /%s reaches the error page', async (path) => {
    const { html, page, status, alert, cookies } = await visit(`${app.url}/${path}/7`, {
      session: 'ann',
    })
    expect(await errorInPayload(page, 'error')).toEqual(notFound)
    expect(status).toBe(404)
    expect(html).toContain('404 not-found')
    expect(await alert()).toEqual(['404 not-found: No such order.', 'id: Not yours.'])
    expect(cookies).toEqual({ session: 'ann', missed: '1' })
    expectNoSecret(html)
  })

  test('an error page that is asked for as JSON holds no secret', async () => {
    const headers = { cookie: 'session=ann', accept: 'application/json' }
    const response = await fetch(`${app.url}/invoices/7`, { headers })
    expect(response.status).toBe(404)
    expectNoSecret(await response.text())
  })

  testOnce('a resource with a key is in the HTML, and is fetched once', async () => {
    const { html, page } = await visit(app.url, { session: 'ann' })
    expect(html).toContain('Hello, ann')
    await page.getByRole('link', { name: 'Kettle' }).click()
    await page.getByRole('heading', { name: 'Kettle' }).waitFor()
    expect(dataPaths()).toEqual(['/me', '/products/kettle'])
  })

  testOnce("a resource's error arrives as an ApiError", async () => {
    const { html, alert, cookies } = await visit(app.url, { session: 'expired' })
    expect(await alert()).toEqual(['401 unauthorized: Sign in.'])
    expect(paths()).toEqual(['/refresh', '/me'])
    expect(cookies).toEqual({})
    expectNoSecret(html)
  })

  test("a refresh's cookies serve the later calls, and reach the browser", async () => {
    const { html, cookies } = await visit(app.url, { session: 'expired', renewal: 'bob' })
    expect(html).toContain('Hello, bob')
    expect(paths()).toEqual(['/refresh', '/me'])
    expect(cookies).toEqual({ session: 'bob', renewal: 'bob' })
  })

  testOnce("formats hydrate as the server wrote them, and then become the visitor's", async () => {
    const options = { locale: 'de-DE', timezoneId: 'Asia/Tokyo' }
    const { html, page } = await visit(app.url, { session: 'ann' }, options)
    expect(html).toMatch(/1,234\.5 points at 12:00\sPM/)
    await expect.poll(() => page.innerText('main p')).toBe('1.234,5 points at 21:00')
  })

  test("50 visitors at once never see another's data or cookie", async () => {
    const users = Array.from({ length: 50 }, (_, index) => `user-${index}-`)
    // Nobody is answered until all have asked, and then the last goes first.
    const held = []
    handle = (request, response) => {
      held.unshift(() => shop(request, response))
      if (held.length < users.length) return
      handle = shop
      for (const answer of held) answer()
    }

    const seen = await Promise.all(
      users.map(async (user, index) => {
        const cookie = index % 2 ? `session=${user}` : `session=expired; renewal=${user}`
        const response = await render(app.url, cookie)
        const all = (await response.text()) + response.headers.getSetCookie().join()
        return [...new Set(all.match(/user-\d+-/g))]
      }),
    )
    expect(seen).toEqual(users.map((user) => [user]))
    expect(paths().filter((path) => path === '/refresh')).toHaveLength(50)
  })

  test.each(['today', 'week'])('the cached page /offers/%s has no visitor', async (period) => {
    const response = await render(`${app.url}/offers/${period}`, 'session=ann')
    expect(await response.text()).toContain('Offers for everyone')
    expect(response.headers.getSetCookie()).toEqual([])
    expect(requests.map(({ headers }) => headers.cookie)).toEqual([undefined])
  })

  test.each([
    ['component', 'session=ann', 'everyone', 's-maxage=60'],
    ['header?set=early', '', 'everyone', 's-maxage=60'],
    ['header?set=early', 'session=ann', 'ann', 'private, no-cache'],
    ['header?set=late', 'session=ann', 'ann', 'private, no-cache'],
  ])('/test/%s with "%s" is for %s, and says %s', async (path, cookie, user, control) => {
    const response = await render(`${app.url}/test/${path}`, cookie)
    expect(await response.text()).toContain(`Offers for ${user}`)
    expect(response.headers.get('cache-control')).toBe(control)
    expect(response.headers.has('set-cookie')).toBe(user === 'ann')
  })

  test("an ApiError in another error's data holds no secret", async () => {
    const html = await (await render(`${app.url}/test/wrapped`)).text()
    expect(html).toContain('No such product.')
    expectNoSecret(html)
  })

  test('a redirect takes no cookie to another origin, and brings none back', async () => {
    const cookies = []
    const other = await serve((request, response) => {
      cookies.push(request.headers.cookie)
      response.setHeader('content-type', 'application/json').end('{"title":"Elsewhere"}')
    })
    onTestFinished(other.close)
    handle = (request, response) =>
      request.url.endsWith('/moved')
        ? response.writeHead(302, { location: other.url }).end()
        : shop(request, response)
    const response = await render(`${app.url}/products/moved`, 'session=ann')
    expect(await response.text()).toContain('Elsewhere')
    expect(cookies).toEqual([undefined])
  })

  test('the Host header has no say in where a call goes', async () => {
    let calls = 0
    const other = await serve((_, response) => response.end(`${(calls += 1)}`))
    onTestFinished(other.close)
    const { host } = new URL(other.url)
    const headers = { host, 'x-forwarded-host': host, cookie: 'session=ann' }
    const response = await new Promise((resolve) => get(app.url, { headers }, resolve))
    expect(await text(response)).toContain('Hello, ann')
    expect(calls).toBe(0)
  })

  test("one visitor's 429 pauses no other", async () => {
    handle = (_, response) => response.writeHead(429, { 'retry-after': '3600' }).end()
    const limited = await render(`${app.url}/products/kettle`, 'session=greedy')
    expect(await limited.text()).toContain('429 rate-limited')
    handle = shop
    const other = await render(`${app.url}/products/kettle`, 'session=ann')
    expect(await other.text()).toContain('<h1>Kettle')
  })

  test('an API that hangs does not hold the page', async () => {
    const fresh = await start(variables())
    onTestFinished(() => fresh.close())
    handle = () => {}
    const html = await (await render(`${fresh.url}/products/kettle`)).text()
    expect(html).toMatch(/0 timeout: [^<]*2000 ms/)
  })

  testOnce('visitors share what is known of an outage', async () => {
    const fresh = await start(variables())
    onTestFinished(() => fresh.close())
    handle = (_, response) => response.writeHead(503).end()
    const renderAs = async (user) =>
      (await render(`${fresh.url}/products/kettle`, `session=${user}`)).text()
    await Promise.all(['ann', 'bob', 'cy'].map(renderAs))

    expect(requests.length).toBeGreaterThanOrEqual(3)
    requests = []
    const pages = await Promise.all(Array.from({ length: 20 }, (_, user) => renderAs(user)))
    // Each by itself would have asked at least once.
    expect(dataPaths().length).toBeLessThan(10)
    for (const html of pages) {
      expect(html).toMatch(/503 server|0 unavailable|0 timeout/)
      expectNoSecret(html)
    }
  })
})

test("the app's own route gets the body and the cookie, and sets one", async () => {
  const app = await start(patient)
  onTestFinished(() => app.close())
  const { html, cookies } = await visit(`${app.url}/theme`, { theme: 'sepia' })
  expect(html).toContain('From sepia to dark')
  expect(cookies).toEqual({ theme: 'dark' })
})

test("a plugin's call to a route that is missing does not render pages without end", async () => {
  const app = await start(patient)
  onTestFinished(() => app.close())
  const response = await render(`${app.url}/theme`, 'missing=1')
  expect(response.headers.get('x-renders')).toBe('2')
})

test('the server sends through undici, and neither it nor the inspector is in the browser', () => {
  const read = (pattern) =>
    globSync(join(import.meta.dirname, '../.output', pattern))
      .map((file) => readFileSync(file, 'utf8'))
      .join()
  expect(read('server/chunks/**/*.mjs')).toContain('getGlobalDispatcher')
  expect(read('public/_nuxt/*.js')).not.toMatch(/getGlobalDispatcher|expiredToken|nuxt\.invalid/)
})
