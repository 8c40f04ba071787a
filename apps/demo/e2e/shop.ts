import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import type { APIRequestContext, Locator, Page } from '@playwright/test'
import { demoPassword, type Counters, type SignedIn } from '@seawall/demo-api/contract'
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

  /** Signs out and in again, without a page load. */
  async function switchTo(account: string) {
    await button(/^Sign out/).click()
    await link('Sign in').click()
    await button(`Use this account: ${account}`).click()
    await expect(button(`Sign out: ${account}`)).toBeVisible()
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
    switchTo,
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

    async writeToSupport(message: string) {
      await page.getByLabel('Email address').fill('visitor@example.com')
      await page.getByLabel('Message', { exact: true }).fill(message)
      await button('Send message').click()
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

interface Fixtures {
  shop: ReturnType<typeof shopOn>
  /** Opens a second tab of the same browser. */
  openTab: () => Promise<{ page: Page; shop: ReturnType<typeof shopOn> }>
  /** Stops the server's process. It is started again at the latest when the test ends. */
  outage: { begin: () => Promise<void>; end: () => Promise<void> }
  /** Calls the API as "Shop admin", whose data is deleted before and after the test. */
  admin: APIRequestContext
}

export const test = base.extend<Fixtures>({
  shop: ({ page, server }, use) => use(shopOn(page, server.dataDir)),

  openTab: ({ context, server }, use) =>
    use(async () => {
      const page = await context.newPage()
      return { page, shop: shopOn(page, server.dataDir) }
    }),

  async outage({ server }, use) {
    let isStopped = false
    async function begin() {
      await server.kill()
      isStopped = true
    }
    async function end() {
      if (isStopped) await server.start()
      isStopped = false
    }
    await use({ begin, end })
    await end()
  },

  async admin({ playwright, request, baseURL }, use) {
    async function signIn() {
      const data = { email: 'admin@example.com', password: demoPassword }
      const answer = await request.post('/api/auth/sign-in', { data })
      return { authorization: `Bearer ${((await answer.json()) as SignedIn).accessToken}` }
    }
    async function erase() {
      const options = { headers: await signIn(), data: { password: demoPassword } }
      await expect(await request.post('/api/privacy/deletion', options)).toBeOK()
    }
    await erase()
    const admin = await playwright.request.newContext({ baseURL, extraHTTPHeaders: await signIn() })
    await use(admin)
    await admin.dispose()
    await erase()
  },
})
