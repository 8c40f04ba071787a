import { sampleOrder } from '@seawall/demo-api/contract'
import { expect, test as base } from './shop.ts'

const unpaid = 'Your order is placed, and waits for payment'

const test = base.extend<{ placeInDoubt: (fault?: object) => Promise<void> }>({
  /** Orders a storm jacket. No answer arrives, and the shop cannot look the order up. */
  placeInDoubt: ({ page, shop }, use) =>
    use(async (fault = { fault: 'cut' }) => {
      await page
        .context()
        .route(/\/api\/orders\?intent=/, (route) => route.fulfill({ status: 400 }))
      await shop.setStorm({ scripts: { orders: [{ method: 'POST', ...fault, times: 4 }] } })
      await shop.button('Place order').click()
      await expect(shop.alert('We could not confirm your order')).toBeVisible()
      await shop.setStorm({})
    }),
})

test('a second tab that was already open repeats the order, and gets the same one', async ({
  shop,
  openTab,
  placeInDoubt,
}) => {
  await shop.reachReview()
  const second = await openTab()
  await second.page.goto('/checkout')
  await second.shop.goToReview()
  await placeInDoubt()

  await expect(second.shop.alert('We could not confirm your order')).toBeVisible()
  await second.shop.button('Place order').click()
  await expect(second.page.getByText('Your order is paid.')).toBeVisible()
  expect(await shop.counters()).toMatchObject({ orders: 1, charges: 1 })
  await expect(shop.link('0: Cart')).toBeVisible()
})

test('a changed cart is not ordered while the earlier order exists', async ({
  page,
  shop,
  placeInDoubt,
}) => {
  await shop.reachReview()
  await placeInDoubt()
  await shop.link('Shop').click()
  await shop.button('Add to cart: Deck boots').click()
  await page.goto('/checkout')
  await shop.button('Place order').click()

  await expect(page.getByText('What you added since is still in your cart.')).toBeVisible()
  await expect(page.getByText(unpaid)).toBeVisible()
  expect(await shop.counters()).toMatchObject({ orders: 1, charges: 0 })
  await shop.link('1: Cart').click()
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/Deck boots/])
})

test('a changed cart is ordered when the earlier order never arrived', async ({
  page,
  shop,
  placeInDoubt,
}) => {
  await shop.reachReview()
  await placeInDoubt({ status: 504 })
  await shop.link('Shop').click()
  await shop.button('Add to cart: Deck boots').click()
  await page.goto('/checkout')
  await shop.button('Place order').click()

  await expect(page.getByText('Your order is paid.')).toBeVisible()
  await expect(page.getByRole('main').getByRole('listitem')).toHaveCount(2)
  expect((await shop.counters()).orders).toBe(1)
})

test('only the lines of an order that is found leave the cart, however many tabs find it', async ({
  page,
  context,
  shop,
  openTab,
  placeInDoubt,
}) => {
  await shop.reachReview()
  await placeInDoubt()
  const second = await openTab()
  await second.page.goto('/')
  await second.shop.button('Add to cart: Storm jacket').click()
  await second.shop.button('Add to cart: Deck boots').click()
  await context.unrouteAll()

  await second.page.goto('/checkout')
  await expect(second.page.getByText(unpaid)).toBeVisible()
  await expect(shop.link('2: Cart')).toBeVisible()
  await page.evaluate(() => dispatchEvent(new Event('focus')))
  await expect(page.getByText(unpaid)).toBeVisible()
  await shop.link('2: Cart').click()
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText([/jacket/, /boots/])
})

test('an order that an earlier release left in doubt is found', async ({ page, shop, admin }) => {
  const key = crypto.randomUUID()
  const headers = { 'idempotency-key': key }
  await admin.post('/api/orders', { data: sampleOrder, headers })
  await shop.signIn('/', 'Shop admin')
  const intent = JSON.stringify({ key, input: 'abc', isUncertain: true })
  await page.evaluate((text) => sessionStorage.setItem('seawall:intent:order', text), intent)

  await page.goto('/checkout')
  await expect(page.getByText(unpaid)).toBeVisible()
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    key,
  )
})

test('an order that another tab has replaced is not placed, and the next press is new', async ({
  page,
  shop,
  openTab,
  placeInDoubt,
}) => {
  await shop.reachReview()
  await placeInDoubt({ status: 504 })
  const second = await openTab()
  await second.page.goto('/checkout')
  await second.page.getByLabel(/^Delivery note/).fill('Ring twice')
  await second.shop.goToReview()
  await shop.setStorm({ scripts: { orders: [{ method: 'POST', status: 403 }] } })
  await second.shop.button('Place order').click()
  await expect(second.shop.alert('Your order has not been placed')).toBeVisible()

  await shop.button('Place order').click()
  await expect(page.getByText('because you changed it in another tab')).toBeVisible()
  expect((await shop.counters()).orders).toBe(0)
  await shop.button('Place order').click()
  await expect(page.getByText('Your order is paid.')).toBeVisible()
  expect((await shop.counters()).orders).toBe(1)
})
