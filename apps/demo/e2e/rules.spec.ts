import { globSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Page } from '@playwright/test'
import { readUsage } from '../build/rules-usage.ts'
import { groupByTopic } from '../rules/topics.ts'
import { expect, test } from './fixtures.ts'

const folder = join(import.meta.dirname, '../rules')
const texts = await Promise.all(globSync(join(folder, '*/rule.ts')).map((file) => import(file)))
const groups = groupByTopic(texts.map((text) => text.default))
const rules = groups.flatMap((group) => group.rules)

const usageOf = (id: string) => readUsage(join(folder, id, 'usage.md'))
const idsOf = (wanted: string) => rules.filter(({ kind }) => kind === wanted).map(({ id }) => id)

/** The rules whose demonstration can run without its protection. Each test below holds its page to it. */
const switchable = globSync(join(folder, '*/demonstration.ts'))
  .filter((file) => /^ {2}unprotected:/m.test(readFileSync(file, 'utf8')))
  .map((file) => basename(dirname(file)))

/** All that a run adds. The frame and the source below it are alike on each page, and checked once. */
const runPanel = '[data-rule] > section:has([data-action=run])'

async function verdictOf(page: Page, isUnprotected = false) {
  // Looks on each frame. A locator's own pauses grow to half a second, which adds up over all rules.
  await page.waitForFunction((isUnprotected) => {
    const text = document.querySelector('[data-outcome]')?.textContent
    return text && (!isUnprotected || /no protection|could not finish/.test(text))
  }, isUnprotected)
  return page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll<HTMLElement>(selector)]
    return {
      outcomes: all('[data-outcome]').map((one) => one.checkVisibility() && one.dataset.outcome),
      failure: all('[data-failure]').map(({ innerText }) => innerText),
      missed: all('[data-check=missed]').map(({ innerText }) => innerText),
    }
  })
}

const held = { outcomes: ['held'], failure: [], missed: [] }

async function expectToHold(page: Page, id: string) {
  await page.goto(`/rules/${id}`)
  await expect(page.locator('[data-usage] [data-snippet]').first()).toBeVisible()
  await page.locator(`[data-rule="${id}"] [data-action=run]`).click()
  expect(await verdictOf(page)).toEqual(held)
  await expect(page.locator('[data-excerpt]').first()).toBeVisible()
}

test('the catalogue links to all 133 rules, and groups and searches them', async ({
  page,
  checkA11y,
}) => {
  await page.goto('/rules')
  const links = page.locator('main a[href^="/rules/"]')
  const ids = () => links.evaluateAll((all) => all.map(({ href }) => href.split('/').at(-1)))
  await expect(links).toHaveCount(133)
  expect(await ids()).toEqual([...new Set(rules.map(({ id }) => id))])
  await expect(page.locator('main h2')).toHaveText(groups.map(({ title }) => title))

  await page.getByLabel('Shown by').selectOption('Guide')
  await expect.poll(ids).toEqual(idsOf('guide'))
  await checkA11y()
  await page.getByLabel('Search the rules').fill(' ROLL back ')
  await expect.poll(ids).toEqual(['OBS-12'])
  await expect(page).toHaveURL(/q=.*ROLL/)
  await page.reload()
  await expect(page.getByText('1 of 133 rules')).toBeVisible()

  await links.click()
  await expect(page.locator('[data-rule="OBS-12"]')).toBeVisible()
  await page.goBack()
  await page.getByLabel('Search the rules').fill('<b>(submarine')
  await expect(page.getByText('No rule matches')).toBeVisible()
})

test('the search knows everyday words, and the names in a snippet', async ({ page }) => {
  await page.goto('/rules')
  const first = page.locator('main li > p > code').first()
  for (const [words, id] of Object.entries({
    login: 'AUTH-01',
    'log out': 'AUTH-04',
    createSession: 'AUTH-01',
    abort: 'VUE-11',
    'how do I cancel a request': 'VUE-11',
    localStorage: 'STORE-10',
    persist: 'STORE-10',
    pagination: 'API-05',
    'infinite scroll': 'API-05',
    resumable: 'UP-02',
    'drag and drop': 'UP-03',
    'double charge': 'RES-12',
    offline: 'RES-14',
    429: 'RATE-01',
    useTimeAgo: 'LOC-04',
    'ux-11': 'UX-11',
  })) {
    await page.getByLabel('Search the rules').fill(words)
    await expect(page).toHaveURL((url) => url.searchParams.get('q') === words)
    await expect.soft(first, words).toHaveText(id, { timeout: 2000 })
  }
})

test('a rule gives code to copy, and leads to its guide and on through the manual', async ({
  page,
  context,
  checkA11y,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const copy = async (name: string) => {
    await page.getByRole('button', { name }).click()
    await expect(page.getByText('Copied')).toBeVisible()
    return page.evaluate(() => navigator.clipboard.readText())
  }
  await page.goto('/rules/RES-04')
  await expect(page.locator('[data-rule] h2').first()).toHaveText('Use it in your app')
  expect(await copy('Copy: Install')).toBe(
    'npm install @seawall/api-client @seawall/interceptors @seawall/resilience',
  )
  expect(await copy('Copy: Example')).toBe(usageOf('RES-04').snippets[0].code)

  const { title } = usageOf('RES-04').guide
  await page.getByRole('link', { name: title }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title)
  await expect(page).toHaveTitle(`${title} · Manual · Seawall Supply`)
  await checkA11y()
  await page
    .locator('[data-manual] a[href^="/manual/"]:not([href*="guides/retries"])')
    .first()
    .click()
  await page.reload()
  await expect(page.locator('[data-manual] h1')).not.toHaveText(title)

  await page.goto('/manual/docs/none')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/not found/)
})

test('each guide that a rule links to opens', async ({ page }) => {
  const guides = new Map(
    rules.map(({ id }) => usageOf(id).guide).map(({ to, title }) => [to, title]),
  )
  await page.goto('/rules')
  await page.getByLabel('Search the rules').waitFor()
  for (const [to, title] of guides) {
    // Without a reload for each.
    await page.evaluate((path) => {
      history.pushState(null, '', path)
      dispatchEvent(new PopStateEvent('popstate'))
    }, to)
    await expect(page.locator('[data-manual] h1')).toHaveText(title)
  }
})

test("each page has its own title, also after a change of the page's query", async ({ page }) => {
  await page.goto('/rules/RES-04')
  await expect(page).toHaveTitle('RES-04 Retry only what can pass · Rules · Seawall Supply')
  await page.locator('a[href="/rules/RES-05"]').click()
  await page.locator('[data-rule="RES-05"]').getByRole('switch').check()
  await expect(page).toHaveURL(/protection=off/)
  await expect(page).toHaveTitle('RES-05 Retry only what is safe · Rules · Seawall Supply')
  await page.getByRole('link', { name: 'All rules' }).click()
  await expect(page).toHaveTitle('Rules · Seawall Supply')
})

test('a rule leads to the others of its topic', async ({ page }) => {
  await page.goto('/rules/UP-03')
  await page.getByRole('link', { name: 'Uploads', exact: true }).click()
  await expect(page.getByLabel('Topic')).toHaveValue('Uploads')
  await expect(page.locator('main li > p > code')).toHaveText(
    [1, 2, 3, 4, 5].map((n) => `UP-0${n}`),
  )
})

test('an unknown id leads back to the catalogue', async ({ page }) => {
  await page.goto('/rules/UX-99')
  await expect(page.getByText('No rule has the id UX-99.')).toBeVisible()
  await page.getByRole('link', { name: 'All rules' }).click()
  await expect(page).toHaveURL('/rules')
})

test('a whole page is accessible in the dark, and the next one starts without a verdict', async ({
  page,
  checkA11y,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  for (const [id, next] of [
    ['STORE-02', 'STORE-03'],
    ['STORE-03', 'STORE-04'],
  ]) {
    await expectToHold(page, id)
    await checkA11y()
    await page.locator(`a[href="/rules/${next}"]`).click()
    await expect(page.locator(`[data-rule="${next}"] [data-excerpt]`).first()).toBeVisible()
    await expect(page.locator('[data-outcome]')).toHaveCount(0)
  }
})

test('the switch is in the URL, and a run after a broken one starts afresh', async ({ page }) => {
  await page.goto('/rules/UX-06?protection=off')
  await page.locator('[data-action=run]').click()
  expect((await verdictOf(page, true)).outcomes).toEqual(['broken'])
  await page.getByRole('switch').uncheck()
  await expect(page.locator('[data-outcome=held]')).toBeVisible()
  expect(await verdictOf(page)).toEqual(held)
  await expect(page.locator('figure')).toHaveCount(1)
})

test("the shop in a sandbox leaves the visitor's own alone, and nothing behind", async ({
  page,
  context,
}) => {
  await page.goto('/sign-in')
  await page.getByRole('button', { name: 'Use this account: Demo customer' }).click()
  await page.getByRole('button', { name: 'Add to cart: Storm jacket' }).click()
  await page.getByRole('link', { name: 'Rules', exact: true }).click()
  await page.waitForFunction(() => localStorage.cart?.includes('storm-jacket'))
  const traces = async () => ({
    cookies: await context.cookies(),
    // The visitor's own page sends its vitals, and its router keeps scroll positions.
    server: (await (await page.request.get('/api/storm/requests')).json()).filter(
      ({ dependency }) => dependency !== 'telemetry',
    ),
    ...(await page.evaluate(async () => ({
      stored: [{ ...localStorage }, { ...sessionStorage, 'vue-router:scroll': '' }],
      databases: await indexedDB.databases(),
    }))),
  })
  const before = await traces()

  // They end a session, delete the demo customer's data and keep an outbox.
  for (const id of ['AUTH-04', 'SEC-04', 'RES-14']) {
    await page.locator(`a[href="/rules/${id}"]`).click()
    await page.locator('[data-action=run]').click()
    expect(await verdictOf(page)).toEqual(held)
    await expect(page.locator('[data-action=run]')).toBeFocused()
    await page.goBack()
    await expect(page).toHaveURL('/rules')
  }

  await expect.poll(traces).toEqual(before)
  await page.getByRole('link', { name: 'Orders', exact: true }).click()
  await expect(page.getByRole('button', { name: 'Prepare export' })).toBeVisible()
  await expect(page.locator('main [data-status=success].region')).toBeVisible()
  await expect(page.getByRole('link', { name: '1: Cart' })).toBeVisible()
})

test('each rule links to a page of the shop', async ({ page }) => {
  await page.goto('/rules/UX-11')
  await expect(page.getByRole('link', { name: 'See it in the shop' })).toHaveAttribute(
    'href',
    '/files',
  )
  for (const place of new Set(rules.map(({ place }) => place))) {
    await page.goto(place)
    await expect(page.locator('main h1')).not.toHaveText(/not found/)
  }
})

test('a run that cannot reach the server says why, and does not blame the rule', async ({
  page,
}) => {
  await page.goto('/rules/UP-05')
  await page.route('**/api/auth/guest', (route) => route.abort())
  await page.locator('[data-action=run]').click()
  expect(await verdictOf(page)).toMatchObject({
    outcomes: ['broken'],
    failure: [expect.stringContaining('ApiError')],
  })
  const verdict = page.locator('[data-outcome]')
  await expect(verdict).toContainText('The run could not finish')
  await expect(verdict).not.toContainText('broken')
})

test("a sandbox's databases go with its page, and those of a crashed one at the next visit", async ({
  page,
  context,
}) => {
  const other = await context.newPage()
  await other.goto('/icon.svg')
  const databases = async () =>
    (await other.evaluate(() => indexedDB.databases())).filter(({ name }) =>
      name.startsWith('sandbox-'),
    )

  await expectToHold(page, 'RES-14')
  const own = await databases()
  expect(own).not.toEqual([])

  await other.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('sandbox-crashed:outbox').onsuccess = ({ target }) =>
          resolve(target.result.close())
      }),
  )
  await other.goto('/rules/API-01')
  // The first tab's sandbox is still in use.
  await expect.poll(databases).toEqual(own)

  await page.goto('/icon.svg')
  await expect.poll(databases).toEqual([])
})

test.describe('for an Arabic reader on a small phone', () => {
  test.use({ locale: 'ar', viewport: { width: 320, height: 640 } })

  test('rules that measure or read the page hold too', async ({ page }) => {
    for (const id of ['UX-03', 'UX-05', 'UX-10', 'OBS-07']) {
      await expectToHold(page, id)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        320,
      )
    }
  })
})

test('only protections that the server alone holds have no switch', () => {
  expect(idsOf('run').filter((id) => !switchable.includes(id))).toEqual([
    'OBS-08',
    'UP-05',
    'SEC-03',
  ])
})

for (const id of idsOf('run')) {
  test(`${id} holds`, async ({ page, checkA11y }) => {
    await expectToHold(page, id)
    await checkA11y(page, runPanel)
    const protection = page.locator('[data-action=unprotect]')
    await expect(protection).toHaveCount(Number(switchable.includes(id)))
  })
}

// Like the faults, these prove that a verdict can fail, and are left out of `test` for their time.
for (const id of switchable) {
  test(`${id} breaks without its protection`, { tag: '@unprotected' }, async ({ page }) => {
    await page.goto(`/rules/${id}?protection=off`)
    await page.locator('[data-action=run]').click()
    const { outcomes, failure, missed } = await verdictOf(page, true)
    expect({ outcomes, failure }).toEqual({ outcomes: ['broken'], failure: [] })
    expect(missed).not.toEqual([])
  })
}

for (const id of idsOf('lint')) {
  test(`${id} holds: the linter reports the wrong code alone`, async ({ page, checkA11y }) => {
    await expectToHold(page, id)
    await expect(page.locator('[data-side=wrong] [data-report]').first()).toBeVisible()
    await expect(page.locator('[data-side=right] [data-report]')).toHaveCount(0)
    await checkA11y(page, runPanel)
  })
}

for (const id of idsOf('guide')) {
  test(`${id} links to its artefacts`, async ({ page, checkA11y }) => {
    await page.goto(`/rules/${id}`)
    const links = page.locator(`[data-rule="${id}"] a[href*="#"]`)
    await links.last().click()
    const artefacts = page.locator('[data-excerpt]')
    await expect(artefacts.last()).toBeInViewport()
    expect(await links.evaluateAll((all) => all.map(({ hash }) => hash))).toEqual(
      await artefacts.evaluateAll((all) => all.map(({ id }) => `#${id}`)),
    )
    await checkA11y(page, '[data-rule]')
  })
}
