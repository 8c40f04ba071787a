import { join } from 'node:path'
import { launchChromium, servePage } from '@seawall/test-support/node'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'

let browser, server
beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production')
  ;[browser, server] = await Promise.all([
    launchChromium(),
    servePage(join(import.meta.dirname, 'page.ts')),
  ])
  vi.unstubAllEnvs()
})
afterAll(() => Promise.all([browser?.close(), server?.close()]))

async function profile(initScript) {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  if (initScript) await context.addInitScript(initScript)
  return async (query) => {
    const page = await context.newPage()
    page.on('pageerror', (error) => query === 'throw' || console.error(error))
    await page.goto(`${server.url}/?${query}`)
    await page.evaluate('ready')
    return page
  }
}

describe.each(['local', 'idb'])('%s', (kind) => {
  test('a change reaches the other tab with no echo, and quick writes converge', async () => {
    const open = await profile()
    const tabs = [await open(kind), await open(kind)]
    await tabs[0].evaluate('void cart.items.set("tea", new Date(5))')
    await expect.poll(() => tabs[1].evaluate('cart.items.get("tea")?.getTime()')).toBe(5)
    expect(await tabs[1].evaluate('flushStore(cart).then(() => writes.count)')).toBe(0)

    await Promise.all(
      tabs.map((tab, name) =>
        tab.evaluate(
          `(async () => { for (let n = 0; n < 20; n++) { cart.note = "${name}:" + n; await flushStore(cart) } })()`,
        ),
      ),
    )
    const notes = () => Promise.all(tabs.map((tab) => tab.evaluate('cart.note')))
    await expect.poll(async () => (await notes()).join()).toMatch(/^(\d:19),\1$/)
    for (const tab of tabs)
      expect(
        await tab.evaluate('flushStore(cart).then(() => [writes.count <= 21, errors])'),
      ).toEqual([true, []])
  })

  test.each([0, 1000])(
    'two tabs with %i rows keep changes made in the same instant',
    async (rows) => {
      const open = await profile()
      const tabs = [await open(kind), await open(kind)]
      await tabs[0].evaluate(`for (let n = 0; n < ${rows}; n++) cart.items.set(n, n)`)
      await expect.poll(() => tabs[1].evaluate('cart.items.size')).toBe(rows)
      const changes = ['cart.note = `${round}`', 'cart.items.set("round", round)']
      for (let round = 0; round < 8; round++) {
        const at = Date.now() + 40
        await Promise.all(
          tabs.map((tab, index) =>
            tab.evaluate(
              `{ const round = ${round}; while (Date.now() < ${at}); ${changes[index]}; flushStore(cart) }`,
            ),
          ),
        )
        const state = '({ note: cart.note, item: cart.items.get("round") })'
        for (const tab of tabs)
          await expect.poll(() => tab.evaluate(state)).toEqual({ note: `${round}`, item: round })
      }
      const stored = '({ note: cart.note, item: cart.items.get("round"), size: cart.items.size })'
      expect(await (await open(kind)).evaluate(stored)).toEqual({
        note: '7',
        item: 7,
        size: rows + 1,
      })
    },
  )

  test('a sign-out in a page that never defined the store removes its copy, and only that', async () => {
    const open = await profile()
    const first = await open(kind)
    await first.evaluate('localStorage.other = "x"; cart.note = "mine"; flushStore(cart)')
    expect(await (await open(kind)).evaluate('cart.note')).toBe('mine')
    await (await open('bare')).evaluate('signOut()')
    await expect.poll(() => first.evaluate('cart.note')).toBe('')
    expect(await (await open(kind)).evaluate('[cart.note, Object.keys(localStorage)]')).toEqual([
      '',
      ['other'],
    ])
  })
})

test('a change just before a reload is saved', async () => {
  const page = await (await profile('window.setTimeout = () => 1'))('local')
  await page.evaluate('cart.note = "last"')
  await page.reload()
  expect(await page.evaluate('cart.note')).toBe('last')
})

test('works where naming localStorage throws, and without randomUUID or BroadcastChannel', async () => {
  const open = await profile(`delete Crypto.prototype.randomUUID; delete window.BroadcastChannel`)
  const page = await open('blocked')
  expect(
    await page.evaluate('cart.note = "a"; flushStore(cart).then(() => [cart.note, errors[0]])'),
  ).toEqual(['a', 'read-failed'])
  expect(await page.evaluate('signOut().then(() => cart.note)')).toBe('')
})

test('Vue errors, uncaught errors and rejections reach one reporter, with a stack', async () => {
  const page = await (await profile())('throw')
  await expect
    .poll(() => page.evaluate('reports.toSorted()'))
    .toEqual([
      ['promise', true],
      ['vue', true],
      ['window', true],
    ])
})

test('a production bundle has no development checks, and nothing that it does not use', async () => {
  const code = await (await fetch(`${server.url}/page.js`)).text()
  expect(code).toContain('seawall-kept')
  for (const text of [
    'kebab-case',
    'Two stores',
    'at its top level',
    'persist.pick names',
    'seawall:intent',
    'aria-busy',
  ]) {
    expect(code.includes(text), text).toBe(false)
  }
})
