import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import type { Locator, Page } from '@playwright/test'
import type { Counters } from '@seawall/demo-api/contract'
import { test as base, expect } from './fixtures.ts'

export { expect }

/** The steps that several journeys share. */
function shopOn(page: Page, dataDir: string) {
  const named = (role: 'button' | 'link' | 'heading') => (name: string | RegExp) =>
    page.getByRole(role, { name, exact: true })
  const [button, link, heading] = [named('button'), named('link'), named('heading')]

  async function openPanel(name: 'Storm' | 'Inspector'): Promise<Locator> {
    const panel = page.getByRole('region', { name, exact: true })
    if (!(await panel.isVisible())) await button(new RegExp(`^${name}( on)?$`)).click()
    return panel
  }

  /** Opens a page that needs a user, by way of the sign-in page. */
  async function signIn(path: string, account = 'Demo customer') {
    await page.goto(`/sign-in?next=${path}`)
    await button(`Use this account: ${account}`).click()
    await expect(page).toHaveURL(path)
  }

  async function goToReview() {
    await button('Use a sample address').click()
    await button('Continue').click()
    await button('Continue').click()
    await expect(button('Place order')).toBeEnabled()
  }

  return {
    button,
    link,
    heading,
    openPanel,
    signIn,
    goToReview,
    alert: (text: string) => page.getByRole('alert').filter({ hasText: text }),

    /** Signs in, and takes a storm jacket as far as the "Place order" button. */
    async reachReview() {
      await signIn('/')
      await button('Add to cart: Storm jacket').click()
      await link('1: Cart').click()
      await link('Go to checkout').click()
      await goToReview()
    },

    async choosePreset(name: string) {
      const preset = (await openPanel('Storm')).getByRole('button', { name, exact: true })
      await preset.click()
      await expect(preset).toHaveAccessibleDescription('Done')
    },

    /** Presses one of the inspector's switches. */
    async flip(name: string) {
      await (await openPanel('Inspector')).getByRole('button', { name, exact: true }).click()
    },

    /** For faults that the Storm panel has no switch for, or that must stand before a page loads. */
    async setStorm(data: object) {
      await expect(await page.request.put('/api/storm', { data })).toBeOK()
    },

    counters: async () =>
      (await (await page.request.get('/api/storm/counters')).json()) as Counters,

    countRows(table: string) {
      const db = new DatabaseSync(join(dataDir, 'shop.sqlite'), { readOnly: true })
      const { rows } = db.prepare(`SELECT count(*) AS rows FROM ${table}`).get()!
      db.close()
      return Number(rows)
    },
  }
}

export const test = base.extend<{ shop: ReturnType<typeof shopOn> }>({
  shop: ({ page, server }, use) => use(shopOn(page, server.dataDir)),
})
