import { json } from 'node:stream/consumers'
import { serve } from '@seawall/test-support/node'
import { expect, onTestFinished, test } from 'vitest'
import { Accounts } from '../backend/accounts.ts'
import { corsHeaders } from '../backend/shop.ts'
import { patient, render, startApp } from './app.ts'
import { load, newVisitor, openTab, shows, signOut, submitSignIn } from './browser.ts'

/** Starts an API on another origin, and the app with one of the layer's sessions. */
async function start(kind, answer) {
  const calls = []
  const api = await serve(async (request, response) => {
    const cors = corsHeaders(request)
    if (request.method === 'OPTIONS') return response.writeHead(204, cors).end()
    const { url: path, method, headers } = request
    const body = await json(request).catch(() => ({}))
    const [status, data = {}, cookies = []] = answer({ path, method, headers, body })
    calls.push(`${status} ${path}`)
    response.writeHead(status, {
      ...cors,
      'content-type': 'application/json',
      'set-cookie': cookies,
    })
    response.end(JSON.stringify(data))
  })
  onTestFinished(api.close)
  const variables = { NUXT_PUBLIC_SEAWALL_BASE_URL: api.url, NUXT_PUBLIC_SESSION_KIND: kind }
  const app = await startApp({ ...variables, ...patient })
  onTestFinished(app.close)
  return { url: app.url, calls }
}

const ordersOf = (name) => (name ? [200, [{ id: '1', title: `Teapot for ${name}` }]] : [401])

test('tokens that come in a body are kept in a cookie, which both sides renew', async () => {
  const accounts = new Accounts()
  const granted = (grant) => (grant ? [200, { ...grant, user: { name: grant.name } }] : [401])
  const { url, calls } = await start('tokensInBody', ({ path, headers, body }) => {
    if (path === '/shop/sign-in') return granted(accounts.signIn(body.name))
    const user = accounts.accessTokens.get(headers.authorization?.slice('Bearer '.length))
    if (path === '/shop/offers') return [200, { for: user ?? 'everyone' }]
    if (path === '/token') return granted(accounts.refresh(body.refreshToken))
    return ordersOf(user)
  })
  const visitor = await newVisitor()
  const { page } = await openTab(visitor, `${url}/orders`)
  await submitSignIn(page, 'ann')
  await shows(page, 'Teapot for ann')
  expect((await load(page)).html).toContain('Teapot for ann')
  expect(calls).not.toContain('200 /token')

  accounts.accessTokens.clear()
  const { html } = await load(page)
  expect(html).toContain('Teapot for ann')
  expect(html).not.toContain([...accounts.refreshTokens.keys()][0])
  accounts.accessTokens.clear()
  await page.evaluate(() => useNuxtApp().$seawallApi.get('/shop/orders'))
  expect(calls.filter((call) => call.endsWith('/token'))).toEqual(['200 /token', '200 /token'])

  expect((await load(page, `${url}/offers/today`)).html).not.toMatch(/\bann\b/)
  await shows(page, 'Offers for ann')

  accounts.accessTokens.clear()
  accounts.refreshTokens.clear()
  const cookie = await page.evaluate(() => document.cookie)
  expect((await render(`${url}/orders`, cookie)).status).toBe(302)
})

test("a session as Sanctum's gets its CSRF cookie, survives a 419, and ends at once", async () => {
  let csrf = 'first='
  let user
  let isLogoutDown = true
  const { url, calls } = await start('sanctum', ({ path, method, headers, body }) => {
    const isStateful = headers.referer?.startsWith(url) && headers.cookie?.includes('session=1')
    if (path === '/csrf-cookie')
      return [200, {}, [`XSRF-TOKEN=${encodeURIComponent(csrf)}; Path=/`, 'session=1; Path=/']]
    if (method === 'POST' && headers['x-xsrf-token'] !== csrf) return [419]
    if (path === '/shop/sign-in') return [200, { user: { name: (user = body.name) } }]
    if (path === '/logout') return isLogoutDown ? [503] : [200, { was: (user = undefined) }]
    if (!isStateful || !user) return [401]
    if (path === '/user' || path === '/shop/me') return [200, { name: user, points: 1, seenAt: 0 }]
    return path === '/shop/orders' ? ordersOf(user) : [200, []]
  })
  const { page } = await openTab(await newVisitor(), `${url}/orders`)
  await submitSignIn(page, 'ann')
  await shows(page, 'Teapot for ann')
  expect((await load(page)).html).toContain('Teapot for ann')

  csrf = 'second='
  await load(page, `${url}/cart?coupon=A`)
  expect(calls.filter((call) => /coupon|csrf/.test(call)).slice(-3)).toEqual([
    '419 /shop/coupon',
    '200 /csrf-cookie',
    '200 /shop/coupon',
  ])

  // The session cookie still works, and must fetch nothing on either side.
  await load(page, url)
  await signOut(page)
  await shows(page, '401 unauthorized')
  expect((await load(page)).html).not.toMatch(/\bann\b/)
  isLogoutDown = false
  await load(page)
  await expect.poll(() => user).toBeUndefined()
})
