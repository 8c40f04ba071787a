import type { Page } from '@playwright/test'
import { rules } from '../src/features/rules/catalogue/index.ts'
import { expect, test } from './fixtures.ts'

async function verdictOf(page: Page) {
  const verdict = page.locator('[data-outcome]')
  await expect(verdict).toBeVisible()
  return {
    outcome: await verdict.getAttribute('data-outcome'),
    failure: await page.locator('[data-failure]').allInnerTexts(),
    missed: await page.locator('[data-check=missed]').allInnerTexts(),
  }
}

for (const { id } of rules.filter(({ kind }) => kind !== 'guide')) {
  test(`${id} holds, and breaks without its protection`, async ({ page }) => {
    await page.goto(`/rules/${id}`)
    await page.locator(`[data-rule="${id}"] [data-action=run]`).click()
    expect(await verdictOf(page)).toEqual({ outcome: 'held', failure: [], missed: [] })
    await expect(page.locator('[data-excerpt]').first()).toBeVisible()

    const protection = page.getByRole('switch', { name: 'Remove the protection' })
    if (!(await protection.count())) return
    await protection.check()
    await expect(page.locator('[data-outcome]')).toContainText(/no protection|did not reach/)
    const { outcome, failure, missed } = await verdictOf(page)
    expect({ outcome, failure }).toEqual({ outcome: 'broken', failure: [] })
    expect(missed).not.toEqual([])
  })
}
