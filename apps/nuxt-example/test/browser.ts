import { launchChromium } from '@seawall/test-support/node'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'

let browser
beforeAll(async () => void (browser = await launchChromium()))
afterAll(() => browser?.close())

/** One person's browser. A hydration mismatch or an uncaught error in any tab fails the test. */
export async function newVisitor(options = {}) {
  const context = await browser.newContext(options)
  const complaints = []
  context.on('weberror', (error) => complaints.push(error.error().message))
  context.on('console', (line) => /mismatch/i.test(line.text()) && complaints.push(line.text()))
  onTestFinished(async () => {
    await context.close()
    expect(complaints).toEqual([])
  })
  return context
}

/** Goes to a page, or without a URL reloads, and waits until it has hydrated. */
export async function load(page, url) {
  const response = await (url ? page.goto(url) : page.reload())
  const html = await response.text()
  expect(html).toContain('__NUXT_DATA__')
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  return { page, html, status: response.status(), headers: response.headers() }
}

export const openTab = async (visitor, url) => load(await visitor.newPage(), url)

export const shows = (page, text) => page.getByText(text).first().waitFor({ timeout: 20_000 })

export async function submitSignIn(page, name) {
  await page.getByLabel('Name').fill(name)
  await page.getByLabel('Password').fill('sea')
  await page.getByRole('button', { name: 'Sign in' }).click()
  await shows(page, `Signed in as ${name}`)
}

export const signOut = (page) => page.getByRole('button', { name: 'Sign out' }).click()

export const statusOf = (page) => page.evaluate(() => useNuxtApp().$seawallConfig.auth.status)
