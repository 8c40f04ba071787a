import { launchChromium } from '@seawall/test-support/node'

export async function chromium() {
  const browser = await launchChromium()
  const context = await browser.newContext()
  return {
    close: () => browser.close(),
    async newTab() {
      const page = await context.newPage()
      return {
        goto: (url) => page.goto(url),
        evaluate: (expression) => page.evaluate(expression),
        pickFile: (selector, path) => page.setInputFiles(selector, path),
        close: () => page.close(),
      }
    },
  }
}
