import { sampleOrder } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

const paid = 'Thank you. Your order is paid.'

test('a visitor signs in on the way, mends the field that the server refuses, and pays', async ({
  page,
  shop,
  checkA11y,
}) => {
  await page.goto('/products/storm-jacket')
  await shop.button('Add to cart: Storm jacket').click()
  await shop.link('1: Cart').click()
  await shop.link('Go to checkout').click()
  await page.getByLabel('Email address').fill('customer@example.com')
  await page.getByLabel('Password').fill('wrong')
  await shop.button('Sign in').click()
  await expect(shop.alert('the password is wrong')).toBeVisible()
  await checkA11y()
  await shop.button('Use this account: Demo customer').click()

  const postalCode = page.getByLabel('Postal code')
  await shop.button('Use a sample address').click()
  await postalCode.fill('none')
  await shop.button('Continue').click()
  await page.getByLabel(/^TidePay/).check()
  await shop.button('Continue').click()
  await page.reload()
  await shop.button('Place order').click()
  await expect(postalCode).toBeFocused()
  await expect(postalCode).toHaveAccessibleDescription('Enter a postal code, such as 12345.')
  await expect(page.getByLabel('Street')).toHaveValue(sampleOrder.address.street)
  await checkA11y()

  // A second refusal leads back to the field too.
  for (const code of ['none at all', '54321']) {
    await expect(postalCode).toBeFocused()
    await postalCode.fill(code)
    await shop.button('Continue').click()
    await shop.button('Continue').click()
    await shop.button('Place order').click()
  }
  await expect(page.getByText(paid)).toBeVisible()
  await checkA11y()
  // Three presses, then the order's page reads it and opens its stream of events.
  await expect
    .poll(() => shop.counters())
    .toMatchObject({ orders: 1, charges: 1, requests: { orders: 5 } })
  expect((await shop.counters()).requests.harborpay).toBeUndefined()
})

test('with no provider nothing is ordered, and in a payment outage the second takes over', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.reachReview()
  await shop.setStorm({ faults: { harborpay: { failRate: 1 }, tidepay: { failRate: 1 } } })
  await shop.button('Place order').click()
  await expect(shop.alert('No payment provider')).toContainText('Nothing has been charged.')
  expect(await shop.counters()).toMatchObject({ orders: 0, charges: 0 })

  await shop.choosePreset('Payment outage')
  await checkA11y()
  await shop.button('Place order').click()
  await expect(page.getByText('HarborPay is not answering, so we are using TidePay.')).toBeVisible()
  await expect(page.getByText(paid)).toBeVisible()
  expect(await shop.counters()).toMatchObject({ orders: 1, charges: 1 })
})

test('"check status" settles an order and a payment whose answers were lost', async ({
  page,
  shop,
  checkA11y,
}) => {
  const lost = { method: 'POST', fault: 'cut', times: 4 }
  await shop.reachReview()
  await shop.setStorm({
    scripts: { orders: [lost, { status: 503, times: 4 }], harborpay: [lost] },
  })
  await shop.button('Place order').click()
  await expect(shop.alert('We could not confirm your order')).toBeVisible()
  await expect(shop.button('Back')).toBeHidden()
  await shop.button('Check status').click()

  await expect(page.getByText('Your order is placed, and waits for payment')).toBeVisible()
  await shop.button(/^Pay now/).click()
  await expect(shop.alert('We could not confirm your payment')).toBeVisible()
  await expect(shop.button(/^Pay now/)).toBeHidden()
  await checkA11y()
  await shop.button('Check status').click()
  await expect(page.getByText(paid)).toBeVisible()
  expect(await shop.counters()).toMatchObject({ orders: 1, charges: 1 })
})

test('a declined payment can be made again, and a late one shows as pending', async ({
  page,
  shop,
}) => {
  await shop.reachReview()
  await shop.setStorm({ settings: { payment: 'decline' } })
  await shop.button('Place order').click()
  await expect(shop.alert('Your payment was declined')).toBeVisible()

  await shop.setStorm({ settings: { payment: 'pending', settleAfter: 3000 } })
  await shop.button(/^Pay now/).click()
  await expect(page.getByText('Your payment is being confirmed')).toBeVisible()
  await expect(page.getByText(paid)).toBeVisible()
  expect((await shop.counters()).orders).toBe(1)
})

test('an unpaid order shows a payment that is made in another tab', async ({
  page,
  context,
  shop,
}) => {
  await shop.reachReview()
  await shop.setStorm({ settings: { payment: 'decline' } })
  await shop.button('Place order').click()
  await expect(shop.alert('Your payment was declined')).toBeVisible()
  await shop.setStorm({})
  // The page reads the order again on focus, which is not what is tested here.
  await page.route(/\/api\/orders\/SW-\w+$/, (route) => route.abort())

  const other = await context.newPage()
  await other.goto(page.url())
  await other.getByRole('button', { name: /^Pay now/ }).click()
  await expect(page.getByText(paid)).toBeVisible()
})

for (const preset of ['Flaky mobile', 'Throttled']) {
  test(`in "${preset}", a customer who keeps pressing gets one order and one charge`, async ({
    page,
    shop,
  }) => {
    await shop.reachReview()
    await shop.choosePreset(preset)
    const offered = page.getByRole('main').getByRole('button', {
      name: /^(Place order|Pay now|Check status|Try again)/,
      disabled: false,
    })
    // The faults are random, so the storm passes in time. A press that misses changes nothing.
    const calmAt = Date.now() + 12_000
    await expect(async () => {
      if (Date.now() > calmAt) await shop.setStorm({})
      if (await offered.count()) await offered.last().click({ timeout: 2000 })
      await expect(page.getByText(paid)).toBeVisible({ timeout: 500 })
    }).toPass({ intervals: [100] })
    expect(await shop.counters()).toMatchObject({ orders: 1, charges: 1 })
  })
}
