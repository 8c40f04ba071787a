/* global app */
import { launchChromium } from '@seawall/test-support/node'
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { backends, start } from './start.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

describe.each(backends)('%s, from another origin', (name) => {
  let backend, page, sent
  beforeAll(async () => {
    backend = await start(name)
    return backend.stop
  })
  beforeEach(async () => {
    page = await browser.newPage()
    await page.goto(backend.pageUrl)
    await page.evaluate(() => app.signIn('ann', 'open sesame'))
    sent = []
    page.on('request', (request) => sent.push(request.url()))
    return () => page.close()
  })
  const countOf = (part) => sent.filter((url) => url.includes(part)).length

  /** The members of the error with which a call in the page fails. */
  const failureOf = (call) =>
    page.evaluate(`(${call})().then(() => 'It succeeded.', (error) => error.toJSON())`)

  it('refuses a wrong password in its own words', async () => {
    expect(await failureOf(() => app.signIn('ann', 'guess'))).toMatchObject({
      kind: 'unauthorized',
      message: expect.stringMatching(/password|credentials/),
    })
  })

  it('pages through a list', async () => {
    const sizes = await page.evaluate(async () => {
      const pages = [await app.listTickets()]
      while (pages.at(-1).next) pages.push(await app.listTickets(pages.at(-1).next))
      return pages.map(({ items }) => items.length)
    })
    expect(sizes).toEqual([2, 2, 1])
  })

  it('refreshes once for the calls that meet a refused token', async () => {
    const titles = await page.evaluate(async () => {
      app.session.signIn({ accessToken: 'spent', refreshToken: app.session.tokens.refreshToken })
      const pages = await Promise.all([app.listTickets(), app.listTickets('/tickets/?page=2')])
      return pages.map(({ items }) => items[0].title)
    })
    expect({ titles, refreshes: countOf('/refresh') }).toEqual({
      titles: ['Ticket 1', 'Ticket 3'],
      refreshes: 1,
    })
  })

  it('signs out when the refresh is refused', async () => {
    await page.evaluate(() => app.session.signIn({ accessToken: 'spent', refreshToken: 'spent' }))
    expect(await failureOf(() => app.listTickets())).toMatchObject({ kind: 'unauthorized' })
    expect(await page.evaluate(() => app.session.status)).toBe('signed-out')
  })

  it('saves a ticket, or names its wrong fields', async () => {
    const ticket = { title: 'Printer', detail: 'Jammed' }
    expect(await page.evaluate((given) => app.createTicket(given), ticket)).toEqual(ticket)
    const error = await failureOf(() => app.createTicket({ title: 'x'.repeat(21), detail: '' }))
    expect(error.kind).toBe('validation')
    expect(error.fieldErrors).toEqual({ title: [expect.any(String)], detail: [expect.any(String)] })
  })

  it('uploads a file with progress', async () => {
    const result = await page.evaluate(async () => {
      let percent
      const file = new File([new Uint8Array(300_000)], '영수증 1.pdf')
      const stored = await app.attach(file, (now) => (percent = now))
      return { ...stored, percent }
    })
    expect(result).toEqual({ name: '영수증 1.pdf', size: 300_000, percent: 100 })
  })

  it('obeys a 429', async () => {
    await page.evaluate(() => app.api.get('/report/'))
    const before = countOf('/report/')
    const error = await failureOf(() => app.api.get('/report/'))
    expect(error.kind).toBe('rate-limited')
    expect(error.retryAfter).toBeGreaterThan(30_000)
    await failureOf(() => app.api.get('/report/'))
    expect(countOf('/report/') - before).toBe(1)
  })

  it.runIf(name === 'django')("reads a view's own field error", async () => {
    const error = await failureOf(() =>
      app.createTicket({ title: 'a', detail: 'b', assignee: 'bob' }),
    )
    expect(error.fieldErrors).toEqual({ assignee: ['Is on leave.'] })
  })

  it.runIf(name === 'django')('refuses a POST that lacks its slash', async () => {
    const error = await failureOf(() => app.api.post('/tickets', { title: 'a', detail: 'b' }))
    expect(error.code).toBe('REDIRECTED_WRITE')
  })

  it.runIf(name === 'fastapi')('saves a POST that lacks its slash', async () => {
    const ticket = { title: 'a', detail: 'b' }
    expect(await page.evaluate((given) => app.api.post('/tickets', given), ticket)).toEqual(ticket)
  })
})
