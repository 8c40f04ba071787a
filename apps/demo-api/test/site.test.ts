import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchChromium } from '@seawall/test-support/node'
import { afterAll, expect, it } from 'vitest'
import { sampleOrder } from '../src/contract/index.ts'
import { useServer, visitor } from './browser.ts'

const appDir = mkdtempSync(join(tmpdir(), 'seawall-app-'))
const script = 'console.debug("filler")\n'.repeat(200)
mkdirSync(join(appDir, 'assets'))
writeFileSync(join(appDir, 'index.html'), '<!doctype html><title>Shop</title>')
for (const name of ['sw.js', 'assets/app-1a2b.js']) writeFileSync(join(appDir, name), script)
const server = await useServer({ APP_DIR: appDir })
const browser = await launchChromium()
afterAll(async () => {
  await browser.close()
  rmSync(appDir, { recursive: true })
})

it('serves the app with the right lifetime for each kind of file', async () => {
  const page = visitor(server)
  const html = await page.get('/rules/API-01')
  expect(html).toMatchObject({
    data: expect.stringContaining('Shop'),
    headers: { 'cache-control': 'no-cache', 'x-frame-options': 'DENY' },
  })
  expect(html.headers['content-security-policy']).toContain("default-src 'self'")
  expect(page.cookies.has('sw_visitor')).toBe(true)
  expect((await page.get('/', { 'if-none-match': html.headers.etag })).status).toBe(304)
  expect(await page.get('/assets/app-1a2b.js')).toMatchObject({
    data: script,
    headers: {
      'cache-control': expect.stringContaining('immutable'),
      'content-encoding': expect.any(String),
    },
  })
  expect((await page.get('/sw.js')).headers['cache-control']).toBe('no-cache')
  for (const path of ['/assets/gone.js', '/api/gone']) {
    expect(await page.get(path)).toMatchObject({
      status: 404,
      headers: { 'cache-control': 'no-store' },
    })
  }
})

it('takes a message from a browser without JavaScript', async () => {
  const page = await browser.newPage({ javaScriptEnabled: false })
  await page.goto(`${server.url}/basic`)
  expect(await page.getByRole('listitem').count()).toBe(24)
  await page.getByRole('link', { name: 'Contact' }).click()
  await page.getByLabel('Email address').fill('customer@example.com')
  await page.getByLabel('Message').fill('Hello')
  await page.getByRole('button').click()
  expect(await page.getByRole('status').textContent()).toMatch(/HELP-\w+/)
})

it('shows a form without its token again, with its text kept as text', async () => {
  const page = visitor(server)
  const { status, data } = await page.post(
    '/basic/contact',
    new URLSearchParams({ email: 'a@example.com', message: '</textarea><b>' }),
  )
  expect([status, await page.read('support/messages')]).toEqual([403, []])
  expect(data).toContain('&#60;/textarea&#62;&#60;b&#62;')
})

it('cuts an answer so that Chromium reports it, and does not send again', async () => {
  const page = await browser.newPage()
  await page.goto(server.url)
  const seen = await page.evaluate(async (order) => {
    const headers = { 'content-type': 'application/json' }
    const send = (method, path, body) =>
      fetch(`/api/${path}`, { method, headers, body: JSON.stringify(body) })
    headers.authorization = `Bearer ${(await (await send('POST', 'auth/guest')).json()).accessToken}`
    await send('PUT', 'storm', { faults: { orders: { cutRate: 1 } } })
    const outcome = await (await send('POST', 'orders', order)).text().catch((error) => error.name)
    return [
      outcome,
      (await (await send('GET', 'storm/counters')).json()).orders,
      (await send('POST', 'auth/refresh')).status,
    ]
  }, sampleOrder)
  expect(seen).toEqual(['TypeError', 1, 200])
})
