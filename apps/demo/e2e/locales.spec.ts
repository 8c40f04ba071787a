import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from './shop.ts'

const source = join(import.meta.dirname, '../src')
const find = (pattern: string) =>
  globSync(pattern, { cwd: source })
    .filter((path) => !/^features.operations/.test(path))
    .map((path) => join(source, path))

function flatten(messages: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(messages).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[prefix + key, value]]
      : flatten(value as object, `${prefix}${key}.`),
  )
}

/** The names of each message's placeholders, by its key. */
async function placeholdersIn(locale: string) {
  const found: Record<string, string[]> = {}
  for (const path of find(`**/messages/${locale}.ts`)) {
    const file = (await import(pathToFileURL(path).href)) as { default: object }
    for (const [key, text] of flatten(file.default))
      found[key] = [...new Set(text.match(/\{\w+\}/g))].sort()
  }
  return found
}

test('each key that the shop uses is in every language, with the same placeholders', async () => {
  const english = await placeholdersIn('en')
  for (const locale of ['ko', 'de', 'ar']) expect(await placeholdersIn(locale)).toEqual(english)

  const used = find('**/*.{vue,ts}').flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\bt\(\s*'([\w.-]+)'/g)].map(([, key]) => key!),
  )
  expect(used.length).toBeGreaterThan(200)
  expect(used.filter((key) => !(key in english))).toEqual([])
})

test('dates, prices, products and messages follow the language', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.reachReview()
  await shop.setStorm({ settings: { payment: 'decline' } })
  await shop.button('Place order').click()
  await expect(shop.alert('Your payment was declined')).toBeVisible()
  await shop.openPanel('Inspector')

  const main = page.getByRole('main')
  for (const { locale, dir, texts } of [
    { locale: 'ko', dir: 'ltr', texts: ['스톰 재킷', 'US$189.00', /\d{4}년 \d+월 \d+일/, '거절'] },
    {
      locale: 'de',
      dir: 'ltr',
      texts: ['Sturmjacke', '189,00 $', /\d+\. \p{L}+ \d{4}/u, 'abgelehnt'],
    },
    {
      locale: 'ar',
      dir: 'rtl',
      texts: ['سترة العواصف', '189.00 US$', /\d+ [ء-ي]+ \d{4}/, 'دفعتك'],
    },
  ]) {
    await page.locator('.locale-switch').selectOption(locale)
    await expect(page.locator('html')).toHaveAttribute('lang', locale)
    await expect(main).toHaveCSS('direction', dir)
    for (const text of texts) await expect(main).toContainText(text)
    // A missing message shows as its key, or in English.
    expect(await page.locator('body').innerText()).not.toMatch(/\b[a-z]+\.[a-z]+\b|Summary|Wait/)
  }

  await page.reload()
  await expect(main).toContainText('سترة العواصف')
  await checkA11y()
})

for (const [languages, expected] of [
  [['de-AT', 'en'], 'de'],
  [['fr-FR', 'ko-KR', 'en'], 'ko'],
] as const) {
  test(`a browser that asks for ${languages.join(', ')} gets ${expected}`, async ({ page }) => {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, 'languages', { value }),
      languages,
    )
    await page.goto('/')
    await expect(page.locator('html')).toHaveAttribute('lang', expected)
  })
}
