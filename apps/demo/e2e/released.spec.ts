import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { expect, test } from './shop.ts'

/** What the first release left in a browser. Never edit that file. */
const stored = JSON.parse(
  readFileSync(join(import.meta.dirname, 'released-storage.json'), 'utf8'),
) as Record<'localStorage' | 'sessionStorage', Record<string, string>>

async function comeBack(page: Page) {
  await page.goto('/basic')
  await page.evaluate((given) => {
    Object.assign(localStorage, given.localStorage)
    Object.assign(sessionStorage, given.sessionStorage)
  }, stored)
}

test("the first release's saved catalogue and stores open, with no server to ask", async ({
  page,
  shop,
}) => {
  await comeBack(page)
  await page.route('**/api/**', (route) => route.abort())
  await page.goto('/?category=bags')

  await expect(page.getByText('This is a saved copy from')).toBeVisible()
  await expect(page.getByRole('article')).toHaveCount(4)
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await expect(shop.button('Sign out: Demo customer')).toBeVisible()
  await expect(shop.button('Allow')).toBeHidden()
  await expect(page.getByRole('group', { name: 'Break the network' })).toBeVisible()

  await shop.link('1: Cart').click()
  await expect(shop.link('Sailcloth duffel')).toBeVisible()
  await expect(shop.button('Go to checkout')).toBeDisabled()
})
