import { expect, test } from './shop.ts'

test('a support message waits through "Offline" and a reload, and arrives once', async ({
  page,
  shop,
  checkA11y,
}) => {
  const messages = page.getByRole('region', { name: 'Your messages' })
  await page.goto('/support')
  await shop.flip('Offline')
  await expect(page.getByText('You are offline.')).toBeVisible()
  await page.getByLabel('Email address').fill('visitor@example.com')
  await page.getByLabel('Message', { exact: true }).fill('Is the <tent> dry?')
  await shop.button('Send message').click()
  await expect(messages).toContainText('Waiting to be sent')

  await page.reload()
  await expect(messages).toContainText('Is the <tent> dry?')
  await checkA11y()
  expect((await shop.counters()).messages).toBe(0)

  await shop.choosePreset('Calm')
  await expect(messages.getByRole('listitem')).toHaveText([/^Delivered.*Is the <tent> dry\?$/])
  expect((await shop.counters()).messages).toBe(1)
})

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' })

  for (const word of ['knows', 'is wrong'])
    test(`the shop opens offline where the browser ${word}, and carries on after`, async ({
      page,
      context,
      shop,
      checkA11y,
    }) => {
      // As Chromium 150 does after a reload, and any browser behind a router with no line.
      if (word === 'is wrong')
        await page.addInitScript(() => {
          Object.defineProperty(Navigator.prototype, 'onLine', { get: () => true })
          for (const type of ['online', 'offline'])
            addEventListener(type, (event) => event.stopImmediatePropagation())
        })
      await page.goto('/')
      await expect(page.getByRole('article')).toHaveCount(12)
      await expect.poll(() => page.evaluate(() => !!navigator.serviceWorker.controller)).toBe(true)
      // Else the browser's own cache could stand in for the worker.
      const devtools = await context.newCDPSession(page)
      await devtools.send('Network.clearBrowserCache')
      await devtools.detach()

      await context.setOffline(true)
      await page.reload()
      await expect(page.getByText('This is a saved copy from')).toBeVisible()
      await shop.link('Deck boots').click()
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Deck boots')
      await shop.button('Add to cart: Deck boots').click()
      await shop.link('1: Cart').click()
      await expect(shop.button('Go to checkout')).toBeDisabled()
      const notice = word === 'knows' ? 'You are offline.' : 'The shop is not answering.'
      await expect(page.getByText(notice).first()).toBeVisible({ timeout: 30_000 })
      await checkA11y()

      await context.setOffline(false)
      await expect(shop.link('Go to checkout')).toBeVisible()
      await expect(page.getByText('This is a saved copy from')).toBeHidden()
      await expect(page.getByText(notice)).toBeHidden()
    })
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  test('the products show and the contact form works', async ({ page, shop }) => {
    await page.goto('/support')
    await page.getByLabel('Email address').fill('visitor@example.com')
    await page.getByLabel('Message').fill('Do you ship to islands?')
    await shop.button('Review message').click()
    await expect(page.getByLabel('Message')).toHaveValue('Do you ship to islands?')
    await shop.button('Send message').click()
    await expect(page.getByRole('status')).toContainText('Your reference is HELP-')
    expect((await shop.counters()).messages).toBe(1)

    await shop.link('Products').click()
    await expect(page.getByRole('listitem').first()).toContainText('Storm jacket, $189.00')
  })
})
