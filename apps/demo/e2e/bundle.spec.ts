import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { withLogging } from '@seawall/interceptors'
import { distDir, expect, test } from './fixtures.ts'

const read = (path: string) => readFileSync(join(distDir, path), 'utf8')

test('the first load is under 145 kB of gzipped JavaScript', async ({ page }) => {
  const scripts = new Set<string>()
  page.on('request', (request) => {
    if (request.resourceType() === 'script') scripts.add(new URL(request.url()).pathname)
  })
  // While the clock stands, what the page puts off until later stays out, however slow the machine.
  await page.clock.pauseAt(Date.now() + 3_600_000)
  await page.goto('/')
  await expect(page.getByRole('article')).toHaveCount(12)

  const total = [...scripts].reduce((sum, path) => sum + gzipSync(read(path)).length, 0)
  test.info().annotations.push({ type: 'gzipped bytes', description: `${total}` })
  expect(total).toBeGreaterThan(0)
  expect(total).toBeLessThan(145_000)
})

test("the development logger is in none of the shop's files", () => {
  const trace = 'http.response'
  expect(String(withLogging)).toContain(trace)
  // The service worker lists them. The rule pages are not among them: one of those runs the logger.
  const scripts = read('sw.js').match(/assets\/[\w.-]+\.js/g)!
  expect(scripts).toContainEqual(expect.stringContaining('CheckoutPage'))
  expect(scripts.filter((path) => read(path).includes(trace))).toEqual([])
})
