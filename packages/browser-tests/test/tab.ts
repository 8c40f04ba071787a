import { onTestFinished, vi } from 'vitest'

/** A tab of any driver's browser. It closes when the test ends. */
export async function openTab(browser, url) {
  const tab = await browser.newTab()
  onTestFinished(() => tab.close())

  /** Runs `work(kit, input)` in the page. It goes as text, so it sees none of the test's variables. */
  async function run(work, input) {
    const outcome = await tab.evaluate(`Promise.resolve()
      .then(() => (${work})(globalThis.kit, ${JSON.stringify(input)}))
      .then((value) => ({ value }), (error) => ({ error: error + '\\n' + error?.stack }))
      .then(JSON.stringify)`)
    const { value, error } = JSON.parse(outcome)
    if (error) throw new Error(`In the page: ${error}`)
    return value
  }

  let loads = 0
  async function reload() {
    await tab.goto(`${url}/?load=${(loads += 1)}`)
    await vi.waitUntil(() => run((kit) => !!kit), { timeout: 30_000 })
  }

  await reload()
  return { run, reload, pickFile: tab.pickFile }
}
