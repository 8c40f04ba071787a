import { expect, test } from './shop.ts'

test('a stopped server does not read as offline, and errors go when it returns', async ({
  page,
  shop,
  openTab,
  outage,
}) => {
  await shop.signIn('/files')
  await shop.link('Shop').click()
  await shop.link('Storm jacket').click()
  await expect(page.getByText('Still like new.')).toBeVisible()
  await shop.link('Shop').click()
  const second = await openTab()
  await second.page.goto('/files')
  await second.shop.link('Privacy').click()
  await expect(second.shop.heading('Privacy')).toBeVisible()

  await outage.begin()
  await shop.link('Deck boots').click()
  await second.shop.link('Files').click()
  await expect(shop.alert('Could not load: Reviews')).toBeVisible()
  await expect(second.shop.alert('Could not load: Your files')).toBeVisible()
  await expect(page.getByText('The shop is not answering.')).toBeVisible({ timeout: 30_000 })
  await expect(page.getByText('You are offline.')).toBeHidden()

  await outage.end()
  for (const tab of [page, second.page]) {
    await expect(tab.getByRole('alert')).toHaveCount(0)
    await expect(tab.getByText(/not answering|Reconnecting|saved copy/)).toHaveCount(0)
  }
  await expect(page.getByText('by our usual carrier')).toBeVisible()
  await expect(page.getByRole('region', { name: 'Reviews' }).getByRole('listitem')).not.toHaveCount(
    0,
  )
})

test('a read that fails with the refresh does not speak of an unconfirmed write', async ({
  page,
  shop,
}) => {
  await shop.signIn('/support')
  await shop.setStorm({ faults: { auth: { cutRate: 1 } } })
  await page.reload()
  await expect(shop.alert('Could not load: Your messages')).toContainText(
    'We could not reach the server.',
  )
  await expect(page.getByText('Sign-in is down.')).toBeVisible()

  await shop.setStorm({})
  await expect(page.getByText('Sign-in is down.')).toBeHidden()
})

test('checkout works at once beside dead widgets', async ({ page, shop }) => {
  const down = { failRate: 1 }
  await shop.setStorm({
    faults: { reviews: down, recommendations: down, delivery: down, courier: down },
  })
  await shop.signIn('/products/storm-jacket')
  await expect(shop.button(/^Try again/)).toHaveCount(3)
  await shop.button('Add to cart: Storm jacket').click()
  await shop.link('1: Cart').click()
  await shop.link('Go to checkout').click()
  await shop.goToReview()
  await shop.button('Place order').click()

  await expect(page.getByText('Thank you. Your order is paid.')).toBeVisible()
  await expect(page.locator('.read-only')).toBeEmpty()
  expect(await shop.counters()).toMatchObject({ orders: 1, charges: 1 })
})

test('a cart that was never opened can be read after a reload, with no server to ask', async ({
  page,
  shop,
}) => {
  await page.goto('/')
  await shop.button('Add to cart: Storm jacket').click()
  await shop.button('Add to cart: Deck boots').click()
  await page.route('**/api/**', (route) => route.abort())
  await page.goto('/cart')
  await expect(page.getByText('This is a saved copy from')).toBeVisible()
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/\$189/, /Deck boots/])
})

test('the status page says that everything fails, and clears by itself', async ({ page, shop }) => {
  await page.goto('/status')
  await expect(page.getByText('Everything is working')).toBeVisible()
  const parts = page.locator('[data-component]')
  const count = await parts.count()

  await shop.setStorm({ faults: { '*': { failRate: 1 } } })
  await expect(parts.filter({ hasNotText: 'Operational' })).toHaveCount(count)
  await shop.setStorm({})
  await expect(page.getByText('Everything is working')).toBeVisible()
})

test("the admin's notice and the flags outlast a restart", async ({ page, shop, outage }) => {
  await shop.signIn('/admin', 'Shop admin')
  await page.getByLabel('Text').fill('Closed on Monday')
  await shop.button('Publish').click()
  await expect(shop.button('Publish')).toHaveAccessibleDescription('Done')
  await page.request.patch('/api/ops/flags', { data: { reviews: false } })

  await outage.begin()
  await outage.end()
  await page.goto('/')
  await expect(page.getByText('Closed on Monday')).toBeVisible()
  await shop.link('Storm jacket').click()
  await expect(page.getByText('by our usual carrier')).toBeVisible()
  await expect(page.getByRole('region', { name: 'Reviews' })).toBeHidden()
})
