import { readFile } from 'node:fs/promises'
import type { Locator } from '@playwright/test'
import { demoPassword, type AnalyticsEvent } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

async function download(link: Locator): Promise<string> {
  const [file] = await Promise.all([link.page().waitForEvent('download'), link.click()])
  return readFile(await file.path(), 'utf8')
}

test('an order is listed, exported by a job, copied with the personal data, and deleted', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.reachReview()
  await shop.button('Place order').click()
  await expect(shop.link('All orders')).toBeVisible()
  const id = page.url().split('/').at(-1)!

  await shop.choosePreset('Expired token')
  await shop.link('All orders').click()
  await expect(page.getByRole('listitem').filter({ hasText: id })).toContainText('Paid$189.00')
  expect((await shop.counters()).refreshes).toBe(1)

  await shop.setStorm({
    scripts: { exports: [{ status: 500, times: 4 }] },
  })
  await shop.button('Prepare export').click()
  await expect(shop.alert('The export did not finish')).toBeVisible()
  await checkA11y()
  await shop.button('Prepare export').click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  expect(await download(shop.link('Download orders.csv'))).toContain(id)

  await shop.link('Privacy').click()
  const password = page.getByLabel('Password')
  await password.fill('wrong')
  await shop.button('Export my data').click()
  await expect(password).toHaveAccessibleDescription('This is not your password.')
  await password.fill(demoPassword)
  await shop.button('Export my data').click()
  expect(await download(shop.link('Download my-data.json'))).toContain(id)
  await checkA11y()

  await shop.button('Delete my data').click()
  await checkA11y()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete my data' }).click()
  await expect(page.getByText('Your data has been deleted.')).toBeVisible()
  await expect(shop.link('Sign in')).toBeVisible()
  await shop.signIn('/orders')
  await expect(page.getByText('You have no orders yet.')).toBeVisible()
})

test('analytics wait for consent, and end with its withdrawal', async ({ page, shop }) => {
  const viewed = async () =>
    ((await (await page.request.get('/api/ops/analytics')).json()) as AnalyticsEvent[]).map(
      ({ properties }) => properties?.productId,
    )
  async function view(name: string) {
    await shop.link('Shop').click()
    await shop.link(name).click()
    await expect(shop.button(`Add to cart: ${name}`)).toHaveText('Add to cart')
    await page.clock.fastForward(2000)
  }
  await page.clock.install()
  await page.goto('/')
  await view('Storm jacket')
  await shop.link('Shop').click()
  await shop.button('Allow').click()
  await view('Deck boots')
  await expect.poll(viewed).toEqual(['deck-boots'])

  await shop.link('Privacy').click()
  await page.getByLabel(/^Analytics/).uncheck()
  await view('Dune tent')
  await shop.link('Privacy').click()
  await expect(page.getByLabel(/^Analytics/)).not.toBeChecked()
  expect((await shop.counters()).requests.analytics).toBe(1)
})

test('the admin page refuses a customer, and lets an admin post a notice', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.signIn('/admin')
  await expect(shop.heading('Access denied')).toBeVisible()
  await checkA11y()

  await shop.button('Use another account').click()
  await shop.button('Use this account: Shop admin').click()
  await page.getByLabel('Text').fill('<b>Closed</b> on Monday')
  await shop.button('Publish').click()
  await expect(shop.button('Publish')).toHaveAccessibleDescription('Done')
  await checkA11y()
  await shop.link('Shop').click()
  await expect(page.getByText('<b>Closed</b> on Monday')).toBeVisible()
})

test('a refresh that fails keeps the user, and one that is refused leads to sign-in', async ({
  page,
  shop,
}) => {
  await shop.signIn('/')
  await shop.button('Add to cart: Storm jacket').click()
  await shop.setStorm({ faults: { auth: { failRate: 1 } } })
  await page.reload()
  await expect(page.getByText('Sign-in is down.')).toBeVisible()
  await expect(shop.button('Sign out: Demo customer')).toBeVisible()
  await expect(page.getByRole('article')).toHaveCount(12)

  await shop.setStorm({})
  await shop.link('Files').click()
  await expect(page.getByRole('region', { name: 'Your files' })).not.toContainText('Loading')
  await expect(page.getByText('Sign-in is down.')).toBeHidden()
  await expect(shop.link('1: Cart')).toBeVisible()

  await page.request.post('/api/storm/end-session')
  await shop.link('Orders').click()
  await expect(page).toHaveURL('/sign-in?next=/orders')
  await expect(shop.link('0: Cart')).toBeVisible()
  await shop.button('Use this account: Demo customer').click()
  await expect(shop.heading('Orders')).toBeVisible()
})

test('a sign-out leaves the saved products, and nothing of the user', async ({ page, shop }) => {
  await shop.reachReview()
  await shop.button('Place order').click()
  await shop.link('All orders').click()
  await expect(page.getByRole('listitem').filter({ hasText: 'SW-' }).first()).toBeVisible()
  const uploads = { version: 1, uploads: [['scan.pdf', '/api/uploads/tus/1']] }
  await page.evaluate((text) => localStorage.setItem('seawall:tus', text), JSON.stringify(uploads))
  const stored = () => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))
  expect(await stored()).toContain('customer@example.com')

  await shop.button('Sign out: Demo customer').click()
  await expect(page).toHaveURL('/sign-in?next=/orders')
  await expect.poll(stored).not.toMatch(/customer@|Harbour Road|scan\.pdf/)
  expect(await stored()).toContain('Storm jacket')
})

test("when another user signs in on another tab, the first one's page goes", async ({
  page,
  context,
  shop,
}) => {
  await shop.reachReview()
  await shop.button('Place order').click()
  await expect(page.getByText('Harbour Road')).toBeVisible()
  await expect(shop.link('All orders')).toBeVisible()

  const other = await context.newPage()
  await other.goto('/')
  await other.getByRole('link', { name: 'Orders', exact: true }).click()
  await expect(other.getByRole('button', { name: 'Prepare export' })).toBeVisible()
  // The header has no link to it while somebody is signed in.
  await other.evaluate(() => {
    history.pushState(null, '', '/sign-in')
    dispatchEvent(new PopStateEvent('popstate'))
  })
  await other.getByRole('button', { name: 'Use this account: Club member' }).click()

  await expect(page.getByText('You have no order with the reference')).toBeVisible()
  await expect(page.getByText('Harbour Road')).toBeHidden()
})
