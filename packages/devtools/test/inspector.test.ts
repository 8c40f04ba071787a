import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { launchChromium, servePage } from '@seawall/test-support/node'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'

const policy =
  "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:; style-src 'self'"
const hostile = `html { font-size: 40px; direction: rtl } * { color: lime !important; letter-spacing: 9px !important }
  seawall-devtools, div, aside { display: none !important; opacity: 0.1 }`
let browser, server, received

beforeAll(async () => {
  ;[browser, server] = await Promise.all([
    launchChromium(),
    servePage(join(import.meta.dirname, 'page.ts'), ({ url, headers }, response) => {
      if (url === '/hostile.css') return response.setHeader('content-type', 'text/css').end(hostile)
      received.push(url)
      if (url === '/api/tagged') {
        const isSame = headers['if-none-match'] === '"v1"'
        const own = { etag: '"v1"', 'cache-control': 'no-cache', 'content-type': 'text/plain' }
        return response.writeHead(isSame ? 304 : 200, own).end('ok')
      }
      const isFirstTry = url === '/api/flaky' && received.filter((one) => one === url).length === 1
      const status = { '/api/missing': 404 }[url] ?? (isFirstTry ? 503 : 200)
      const control = url === '/api/products' ? 'max-age=60' : 'no-store'
      response
        .writeHead(status, { 'content-type': 'application/json', 'cache-control': control })
        .end('"ok"')
    }),
  ])
})
afterAll(() => Promise.all([browser.close(), server.close()]))

/** The page under a strict policy, with the inspector opened by keyboard. */
async function open(options) {
  received = []
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  })
  const page = await context.newPage()
  const complaints = []
  page.on('pageerror', (error) => complaints.push(`${error}`))
  page.on(
    'console',
    (line) => /Content.Security|Vue warn/i.test(line.text()) && complaints.push(line.text()),
  )
  onTestFinished(async () => {
    await context.close()
    expect(complaints).toEqual([])
  })
  await page.route(`${server.url}/`, async (route) => {
    const response = await route.fetch()
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': policy },
    })
  })
  await page.goto(server.url)
  await page.getByRole('button', { name: 'Seawall' }).press('Enter')
  const press = (name) => page.getByRole('button', { name }).press('Enter')
  const rows = () =>
    page.locator('summary').evaluateAll((all) =>
      all.map((row) =>
        [...row.children]
          .slice(0, 3)
          .map((cell) => cell.textContent)
          .join(' | '),
      ),
    )
  const get = (url) =>
    page.evaluate((path) => globalThis.api.get(path).catch(({ kind }) => kind), url)
  return { page, press, rows, get }
}

it('shows each call with its waterfall and why it ended so, and filters them', async () => {
  const { page, rows, get } = await open()
  for (const url of ['/flaky', '/missing', '/products', '/products']) await get(url)
  await expect
    .poll(rows)
    .toEqual([
      expect.stringMatching(/^200 \| GET \/api\/products \| The cache gave a fresh copy/),
      '200 | GET /api/products | It succeeded at the first attempt.',
      '404 | GET /api/missing | The server answered 404.',
      '200 | GET /api/flaky | It succeeded at attempt 2.',
    ])
  await page.getByLabel('Filter').fill('get FLAKY')
  await expect.poll(rows).toHaveLength(1)
  const bars = await page
    .locator('.waterfall > span')
    .evaluateAll((all) => all.map((bar) => [bar.className, bar.offsetLeft]))
  expect(bars.map(([tone]) => tone)).toEqual(['bad', 'waiting', 'good'])
  expect(bars[2][1]).toBeGreaterThan(bars[0][1])
  await page.getByLabel('Filter').fill('')
  await page.getByLabel('Show').selectOption('Failed')
  await expect.poll(rows).toEqual([expect.stringContaining('/api/missing')])
})

it('finds a call by a status that it met on the way, and keeps the filter across tabs', async () => {
  const { page, rows, get } = await open()
  for (const url of ['/flaky', '/missing', '/products']) await get(url)
  await page.getByLabel('Filter').fill('GET api 503')
  await page.getByLabel('Show').selectOption('Retried')
  await page.getByRole('tab', { name: 'Health' }).click()
  await page.getByRole('tab', { name: 'Calls' }).click()
  expect({
    text: await page.getByLabel('Filter').inputValue(),
    kind: await page.getByLabel('Show').inputValue(),
  }).toEqual({ text: 'GET api 503', kind: 'Retried' })
  await page.getByLabel('Show').selectOption('All')
  expect(await rows()).toEqual([expect.stringContaining('/api/flaky')])

  const shown = await page.locator('summary').innerText()
  expect(shown).toContain('Attempts: 503, 200')
  await page.getByLabel('Filter').fill(shown.replaceAll('\n', ' '))
  expect(await rows()).toHaveLength(1)
  // No row shows the page's own origin.
  await page.getByLabel('Filter').fill('127.0.0.1')
  expect(await rows()).toEqual([])
})

it("leaves the cache's condition out of a command, and keeps the app's own", async () => {
  const { page, rows, get } = await open()
  await get('/tagged')
  await get('/tagged')
  await page.evaluate(() => globalThis.api.get('/tagged', { headers: { 'if-none-match': '"v0"' } }))
  await expect.poll(rows).toHaveLength(3)
  expect((await rows())[1]).toContain('The server confirmed the cached answer.')
  const [own, revalidated] = await page.locator('pre').allTextContents()
  expect(own).toContain('if-none-match: "v0"')
  expect(revalidated).not.toContain('if-none-match')
})

it('copies a call as curl, holds no secret, and shows text as text', async () => {
  const { page, press } = await open()
  await page.evaluate(() =>
    globalThis.instance.post('/orders?token=SECRET', { note: '<img src=x>', password: 'SECRET' }),
  )
  await page.locator('summary').press('Enter')
  await press('Copy as curl')
  await page.getByText('Copied').waitFor()
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied).toContain(`--data-raw '{"note":"<img src=x>","password":"[redacted]"}'`)
  const html = await page.evaluate(
    () => document.querySelector('seawall-devtools').shadowRoot.innerHTML,
  )
  expect([/SECRET/.test(copied + html), html.includes('<img')]).toEqual([false, false])
})

it("writes an attached instance's form by its fields", async () => {
  const { page } = await open()
  await page.evaluate(() => globalThis.instance.postForm('/orders', { note: 'a', pin: 'SECRET' }))
  const command = await page.locator('pre').textContent()
  expect(command).toMatch(/--form-string 'note=a' \\\s+--form-string 'pin=\[redacted\]'$/)
  expect(command).not.toContain('content-type')
})

it('remembers only its last calls', async () => {
  const { page, rows } = await open()
  await page.evaluate(() =>
    Promise.all(Array.from({ length: 30 }, (_, id) => globalThis.api.get(`/items/${id}`))),
  )
  await expect
    .poll(async () => (await rows()).map((row) => /\d+(?= \| It s)/.exec(row)?.[0]))
    .toEqual(Array.from({ length: 20 }, (_, place) => `${29 - place}`))
})

describe('the switches', () => {
  it('go offline, hold the calls, and show that as health', async () => {
    const { page, press, rows, get } = await open()
    await press('Offline')
    const call = get('/items')
    await page.getByRole('tab', { name: 'Health' }).click()
    await page.getByRole('row', { name: 'browser browser offline' }).waitFor()
    expect([await page.evaluate(() => navigator.onLine), received]).toEqual([false, []])
    await press('Offline')
    expect([await call, await page.evaluate(() => navigator.onLine)]).toEqual(['ok', true])
    await page.getByRole('tab', { name: 'Calls' }).click()
    expect((await rows())[0]).toContain('after waiting for the connection to come back')
  })

  it('hold from the first request after a reload, until they are turned off', async () => {
    const { page, press } = await open()
    async function reload() {
      await page.evaluate(() => (location.hash = 'first'))
      await page.reload()
      return page.evaluate(async () => ({ end: await globalThis.first, onLine: navigator.onLine }))
    }
    await press('Offline')
    expect({ ...(await reload()), received }).toEqual({
      end: 'network',
      onLine: false,
      received: [],
    })
    await press('Seawall: a switch is on')
    await press('Offline')
    expect(await reload()).toEqual({ end: 'ok', onLine: true })
  })

  it('restart, also under an attached axios instance', async () => {
    const { page, rows } = await open()
    const data = await page.evaluate(async () => {
      globalThis.devtools.switches.restart = true
      return (await globalThis.instance.post('/orders', {}, { idempotencyKey: true })).data
    })
    expect([data, received]).toEqual(['ok', ['/api/orders']])
    await expect
      .poll(rows)
      .toEqual([expect.stringContaining('after waiting for the server to come back')])
  })

  it('expire the token once, and show the session', async () => {
    const { page, press, rows, get } = await open()
    await press('Expired token')
    expect(await get('/items')).toBe('ok')
    await expect
      .poll(rows)
      .toEqual([expect.stringContaining('at attempt 2, with a refreshed token')])
    await page.getByRole('button', { name: 'Expired token', pressed: false }).waitFor()
    await page.getByRole('tab', { name: 'Session' }).click()
    await page.getByRole('row', { name: 'signed-in In 5 min' }).waitFor()
  })

  it('slow requests down, and fail a share of them', async () => {
    const { page, press } = await open()
    const get = (timeout) =>
      page.evaluate(
        (ms) =>
          globalThis.api.get('/items', { timeout: ms, retry: false }).catch(({ kind }) => kind),
        timeout,
      )
    await press('Slow')
    expect(await get(100)).toBe('timeout')
    await press('Slow')
    await page.getByLabel('Failures').selectOption('100%')
    expect([await get(10_000), received]).toEqual(['server', []])
  })
})

it.each(['light', 'dark'])(
  'works by keyboard, with no axe violation, in %s',
  async (colorScheme) => {
    const { page, get } = await open({ colorScheme })
    for (const url of ['/flaky', '/missing', '/products']) await get(url)
    await page.locator('summary').first().click()
    await page.evaluate(() => (globalThis.devtools.switches.delay = 1))
    await page.getByRole('tab', { selected: true }).focus()
    const texts = []
    for (let view = 0; view < 4; view++) {
      expect((await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)).toEqual([])
      texts.push(await page.getByRole('tabpanel').innerText())
      await page.keyboard.press('ArrowRight')
    }
    expect(texts).toEqual(
      ['Copy as curl', 'healthy', 'signed-in', 'fresh'].map((text) =>
        expect.stringContaining(text),
      ),
    )
    await page.keyboard.press('Escape')
    await expect
      .poll(() => page.locator(':focus').last().innerText())
      .toBe('Seawall: a switch is on')
  },
)

it("neither takes the page's styles nor gives it any, and goes with the app", async () => {
  const { page } = await open()
  const styleOf = (locator) =>
    locator.evaluate((element) => {
      const { color, fontSize, letterSpacing, direction, borderRadius } = getComputedStyle(element)
      return {
        color,
        fontSize,
        letterSpacing,
        direction,
        borderRadius,
        isSeen: element.checkVisibility({ opacityProperty: true }),
      }
    })
  const own = page.getByRole('button', { name: 'Offline' })
  const before = await styleOf(own)
  expect([before.borderRadius, (await styleOf(page.getByText('Its button'))).borderRadius]).toEqual(
    ['6px', '0px'],
  )
  await page.addStyleTag({ url: '/hostile.css' })
  expect(await styleOf(own)).toEqual(before)
  await page.evaluate(() => globalThis.app.unmount())
  expect(await page.locator('seawall-devtools').count()).toBe(0)
})
