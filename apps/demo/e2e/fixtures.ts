import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect, type Page } from '@playwright/test'
import { startDemoApi, type DemoApi } from '@seawall/demo-api/testing'

export { expect }

export const distDir = resolve(process.env.DEMO_DIST || join(import.meta.dirname, '../dist'))

interface Fixtures {
  /** Uncaught errors, console errors and CSP violations. A test that causes one takes it out. */
  problems: string[]
  /** Fails on any axe violation in the page as it is now, or in the part that `within` selects. */
  checkA11y: (page?: Page, within?: string) => Promise<void>
}

/** Chromium itself prints this for each failed request, and no page can prevent it. */
const isBrowserNotice = (text: string) => text.startsWith('Failed to load resource')

export const test = base.extend<Fixtures, { server: DemoApi }>({
  server: [
    async ({ browserName: _ }, use) => {
      if (!existsSync(join(distDir, 'index.html'))) throw new Error(`Build the app into ${distDir}`)
      const server = await startDemoApi({ APP_DIR: distDir })
      await use(server)
      await server.close()
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),

  problems: [
    async ({ context }, use) => {
      const problems: string[] = []
      context.on('weberror', (error) => problems.push(`Uncaught: ${error.error().stack}`))
      context.on('console', (message) => {
        if (message.type() === 'error' && !isBrowserNotice(message.text()))
          problems.push(`Console: ${message.text()}`)
      })
      await context.addInitScript(() => {
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
          console.error(`CSP violation: ${violatedDirective} ${blockedURI}`),
        )
      })
      await use(problems)
      expect(problems).toEqual([])
    },
    { auto: true },
  ],

  checkA11y: ({ page: ownPage }, use) =>
    use(async (page = ownPage, within?) => {
      // The legacy mode opens no second page, and a frame holds only the shop once more.
      const axe = new AxeBuilder({ page }).setLegacyMode()
      const { violations } = await (within ? axe.include(within) : axe)
        .options({
          iframes: false,
          resultTypes: ['violations'],
          rules: { 'label-content-name-mismatch': { enabled: true } },
        })
        .analyze()
      const found = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      )
      expect(found).toEqual([])
    }),
})
