import { expect, test } from './fixtures.ts'

test('an unknown address gets a page, in either theme', async ({ page, checkA11y }) => {
  await page.goto('/nowhere')
  await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible()
  await checkA11y()

  await page.getByRole('button', { name: 'Dark theme' }).click()
  await page.reload()
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark')
  await checkA11y()
})
