import { defineConfig } from '@playwright/test'
import { chromiumOptions } from '@seawall/test-support/tools'

const dist = process.env.DEMO_DIST

export default defineConfig({
  testDir: 'e2e',
  outputDir: dist ? `${dist}-results` : 'test-results',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  workers: 2,
  reporter: 'list',
  // Generous, for a loaded machine. Tests wait for conditions, so a quick one loses nothing.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: chromiumOptions(),
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  },
})
