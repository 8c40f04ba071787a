import { expect, test } from './shop.ts'

test('search, filters, sort and page live in the URL, and follow back and forward', async ({
  page,
  shop,
  checkA11y,
}) => {
  const names = page.getByRole('article').getByRole('heading')
  await page.goto('/')
  await expect(names).toHaveCount(12)
  await checkA11y()
  await shop.button('Decline').click()

  await shop.button('Next').click()
  await expect(page).toHaveURL('/?page=2')
  await expect(names.first()).toHaveText('Watch cap')
  await page.getByLabel('Bags', { exact: true }).check()
  await expect(page).toHaveURL('/?category=bags')
  await expect(names).toHaveCount(4)
  await page.getByLabel('Sort by').selectOption('Highest price')
  await page.getByLabel('In stock only').check()
  await expect(names).toHaveText([/backpack/, /duffel/, /Dry bag/])

  await page.goBack()
  await expect(names).toHaveText([/backpack/, /duffel/, /cooler/, /Dry bag/])
  await page.goBack()
  await page.goBack()
  await expect(page.getByText('Page 2 of 2')).toBeVisible()
  await expect(names.first()).toHaveText('Watch cap')
  await page.goForward()
  await expect(page.getByLabel('Bags', { exact: true })).toBeChecked()

  await page.getByLabel('Search products').fill('duffel')
  await expect(page).toHaveURL(/q=duffel/)
  await page.reload()
  await expect(page.getByLabel('Search products')).toHaveValue('duffel')
  await expect(names).toHaveText(['Sailcloth duffel'])
  await page.getByLabel('Search products').fill('<b>anchor')
  await expect(page.getByText('Nothing matches.')).toBeVisible()
})

test('the list survives an outage, damaged records and a nonsensical URL', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.setStorm({ faults: { products: { failRate: 1 } } })
  await page.goto('/?page=-3&sort=none&category=boats')
  await expect(shop.alert('Could not load: Products')).toContainText('Reference')
  await checkA11y()

  await shop.setStorm({ settings: { badRecords: true } })
  await shop.button('Try again: Products').click()
  await expect(
    page.getByText('3 products are left out, as their details are damaged'),
  ).toBeVisible()
  await expect(page.getByRole('article')).toHaveCount(9)

  await shop.setStorm({ faults: { products: { failRate: 1 } } })
  await page.reload()
  await expect(page.getByText('This is a saved copy from')).toBeVisible()
  await expect(page.getByRole('article')).toHaveCount(9)
  await checkA11y()
})

test('an overloaded shop says so, pauses checkout, and finds its own way back', async ({
  page,
  shop,
}) => {
  await page.clock.install()
  await page.goto('/')
  await shop.button('Add to cart: Storm jacket').click()
  const isOverloaded = (await shop.openPanel('Storm')).getByLabel('The shop is overloaded')
  await Promise.all([
    page.waitForResponse((sent) => sent.request().method() === 'PATCH'),
    isOverloaded.click(),
  ])
  await shop.link('1: Cart').click()
  await expect(shop.button('Go to checkout')).toHaveAccessibleDescription('The shop is very busy.')

  await shop.choosePreset('Calm')
  await page.clock.fastForward(4000)
  await expect(shop.link('Go to checkout')).toBeVisible()
})

test('the cart survives a reload, follows another tab and stops at the stock', async ({
  page,
  context,
  shop,
  checkA11y,
}) => {
  await page.goto('/products/stove')
  await shop.button('Add to cart: Windproof stove').click()
  await page.goto('/cart')
  await expect(shop.link('Windproof stove')).toBeVisible()

  const other = await context.newPage()
  await other.goto('/cart')
  const more = other.getByRole('button', { name: 'One more' })
  await more.click()
  await more.click()
  await expect(more).toBeDisabled()
  await expect(page.getByText('$207.00')).toHaveCount(2)
  await other.close()
  await checkA11y()

  await shop.button('Remove: Windproof stove').click()
  await expect(page.getByText('Your cart is empty.')).toBeVisible()
})

test('Back returns to where the visitor was in the list', async ({ page, shop }) => {
  await page.goto('/')
  await shop.button('Decline').click()
  await shop.button('Next').click()
  await expect(page.getByText('Page 2 of 2')).toBeVisible()
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport()
  await page.goBack()
  await expect(shop.button('Next')).toBeInViewport()

  const last = page.getByRole('article').last()
  await last.getByRole('link').click()
  await expect(page.getByRole('region', { name: 'Reviews' })).toBeVisible()
  await shop.setStorm({ faults: { products: { latency: 300 } } })
  await page.goBack()
  await expect(last).toBeInViewport()
})
