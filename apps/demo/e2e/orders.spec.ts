import { sampleOrder } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

test('the list of orders loads more, survives Back, and learns of a payment', async ({
  page,
  shop,
  admin,
  checkA11y,
}) => {
  for (let count = 0; count < 23; count++) await admin.post('/api/orders', { data: sampleOrder })
  const rows = page.getByRole('main').getByRole('listitem')
  await shop.signIn('/orders', 'Shop admin')
  await expect(rows).toHaveCount(10)
  await shop.button('Show older orders').click()
  await expect(rows).toHaveCount(20)
  await expect(rows.nth(10).getByRole('link')).toBeFocused()
  await checkA11y()

  const order = rows.nth(18)
  await expect(order).toContainText('Unpaid')
  await order.getByRole('link').click()
  await shop.button(/^Pay now/).click()
  await expect(page.getByText('Your order is paid.')).toBeVisible()

  // The pages are there before the server has said a word.
  const { promise: isAllowed, resolve: allow } = Promise.withResolvers<void>()
  await page.route('**/users/me/orders?*', (route) => isAllowed.then(() => route.continue()))
  await page.goBack()
  await expect(rows).toHaveCount(20)
  await expect(order).toBeInViewport()
  allow()
  await expect(order).toContainText('Paid')

  // This one moves an order that is shown onto the next page.
  await admin.post('/api/orders', { data: sampleOrder })
  await shop.button('Show older orders').click()
  await expect(rows).toHaveCount(23)
  await expect(shop.button('Show older orders')).toBeHidden()

  await shop.switchTo('Club member')
  await shop.link('Orders').click()
  await expect(page.getByText('You have no orders yet.')).toBeVisible()
})

test('the list learns of a new order', async ({ page, shop }) => {
  await shop.reachReview()
  await shop.link('Orders').click()
  await expect(shop.heading('Orders')).toBeVisible()
  await expect(page.locator('main .region')).toHaveAttribute('data-status', 'success')
  await page.goBack()
  await shop.button('Place order').click()
  await expect(shop.link('All orders')).toBeVisible()
  const id = page.url().split('/').at(-1)!
  await shop.link('All orders').click()
  await expect(page.getByRole('main').getByRole('listitem').first()).toContainText(id)
})
