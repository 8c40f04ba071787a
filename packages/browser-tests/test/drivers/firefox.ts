import { findFirefox } from '@seawall/test-support/tools'
import { launch } from 'puppeteer-core'

/** These keep it off the network. */
const extraPrefsFirefox = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
}

export async function firefox() {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox,
    timeout: 120_000,
  })
  return {
    close: () => browser.close(),
    async newTab() {
      const page = await browser.newPage()
      return {
        goto: (url) => page.goto(url),
        evaluate: (expression) => page.evaluate(expression),
        pickFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
        close: () => page.close(),
      }
    },
  }
}
