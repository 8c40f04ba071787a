import { join } from 'node:path'
import { launchChromium, servePage } from '@seawall/test-support/node'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'

/** Serves `page.ts` for one test file, and returns a function that opens it in a new browser profile. */
export function usePage() {
  let browser, site, handle
  beforeAll(async () => {
    site = await servePage(join(import.meta.dirname, 'page.ts'), (...call) => handle(...call))
    browser = await launchChromium()
  })
  afterAll(() => Promise.all([browser.close(), site.close()]))

  return async (flags, handler) => {
    handle = handler
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await page.goto(`${site.url}/?${flags}`)
    await page.addStyleTag({ path: join(import.meta.dirname, '../src/style.css') })
    const items = () => page.evaluate(() => window.upload.items.value)
    return { page, items, devtools: await page.context().newCDPSession(page) }
  }
}
