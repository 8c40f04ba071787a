import { launchChromium, readBody, servePage } from '@seawall/test-support/node'
import { afterAll, afterEach, beforeEach, describe, expect, it } from 'vitest'
import version1 from './outbox-v1.json'
import version2 from './outbox-v2.json'

const scripts = { '/good.js': 'window.vendor = 7', '/broken.js': 'throw new Error("broken")' }
let received, held, context
const browser = await launchChromium()
const server = await servePage(
  `${import.meta.dirname}/outbox-page.ts`,
  async (request, response) => {
    const { url } = request
    response.setHeader('content-type', 'text/javascript')
    if (url.startsWith('/send/')) received.push(`${url.slice(6)} ${await readBody(request)}`)
    if (url === '/missing.js') response.statusCode = 404
    if (url.endsWith('/held') && !held) held = response
    else response.end(scripts[url])
  },
)
afterAll(() => Promise.all([browser.close(), server.close()]))
beforeEach(async () => {
  received = []
  held = undefined
  context = await browser.newContext()
})
afterEach(() => context.close())

async function open() {
  const page = await context.newPage()
  await page.goto(server.url)
  return page
}
const enqueue = (page, key) => page.evaluate((key) => window.outbox.enqueue(1, { key }), key)
const drain = (page) => page.evaluate(() => window.outbox.drain())
const publicRecord = '["default","public"]'

/** Writes as an older release does, on version 1 of the database. Gives all that is stored. */
const store = (page, records) =>
  page.evaluate(async (records) => {
    const done = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
    const request = indexedDB.open('seawall-outbox', 1)
    request.onupgradeneeded = () => request.result.createObjectStore('records')
    const database = await done(request)
    const table = database.transaction('records', 'readwrite').objectStore('records')
    for (const [key, record] of records) table.put(record, key)
    return done(table.getAll()).finally(() => database.close())
  }, records)

describe('the outbox on IndexedDB', () => {
  it('survives a reload in mid-send', async () => {
    const page = await open()
    await enqueue(page, 'held')
    await enqueue(page, 'next')
    await expect.poll(() => held).toBeDefined()
    await page.reload()
    await drain(page)
    await expect.poll(() => received).toEqual(['held 1', 'held 1', 'next 1'])
  })

  it('sends from one tab at a time, and another takes over when that one closes', async () => {
    const [first, second] = [await open(), await open()]
    await enqueue(first, 'held')
    await expect.poll(() => held).toBeDefined()
    await enqueue(second, 'next')
    await drain(second)
    expect(received).toEqual(['held 1'])
    await first.close()
    await expect.poll(() => received).toEqual(['held 1', 'held 1', 'next 1'])
  })

  it('spends no attempt while offline', async () => {
    const page = await open()
    await context.setOffline(true)
    await page.waitForFunction(() => !navigator.onLine)
    await enqueue(page, 'a')
    await drain(page)
    const pending = await page.evaluate(() => window.outbox.pending())
    expect(pending).toMatchObject([{ attempts: 0, lastError: { name: 'TypeError' } }])
    await context.setOffline(false)
    await expect.poll(() => received).toEqual(['a 1'])
  })

  it('opens a database of format 1', async () => {
    const page = await open()
    await store(page, [[publicRecord, version1]])
    await drain(page)
    expect(received).toEqual(['k-first {"text":"안녕"}', 'k-second {"text":"second"}'])
    expect(await page.evaluate(() => window.outbox.deadLetters())).toEqual([version1.items[0]])
  })

  it('opens a database of format 2, with what an older tab adds, and clears it whole', async () => {
    const [page, older] = [await open(), await open()]
    await store(page, version2)
    await store(older, [[publicRecord, { version: 1, items: [version1.items[2]] }]])
    await drain(page)
    expect(received).toEqual(['k-first "안녕"', 'k-second {"text":"second"}'])
    expect(await page.evaluate(() => window.outbox.deadLetters())).toEqual([version2[3][1]])
    await page.evaluate(() => window.outbox.clear())
    expect(await store(older, [])).toEqual([])
  })
})

describe('loadScript', () => {
  const load = (page, src, timeout = 50_000) =>
    page.evaluate(
      async ([src, timeout]) => {
        const seen = []
        const { value } = await window.loadScript(src, {
          timeout,
          start: () => window.vendor.toFixed(),
          onEvent: ({ type }) => seen.push(type),
          fallback: ({ stage }) => seen.push(stage),
        })
        return [...seen, value ?? document.scripts.length]
      },
      [src, timeout],
    )

  it('tells load failures from start failures', async () => {
    const page = await open()
    expect(await load(page, '/held', 50)).toEqual(['load-error', 'load', 1])
    expect(await load(page, '/missing.js')).toEqual(['load-error', 'load', 1])
    expect(await load(page, '/empty.js')).toEqual(['start-error', 'start', 1])
    expect(await load(page, '/good.js')).toEqual(['ready', '7'])
    expect(await load(page, '/broken.js')).toEqual(['start-error', 'start', 2])
  })
})
