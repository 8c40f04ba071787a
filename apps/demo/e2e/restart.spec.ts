import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { expect, test as base } from './shop.ts'

const paid = 'Thank you. Your order is paid.'

/** Notes each alert, banner and toast that is ever shown, also across a reload. */
async function watchNotices(page: Page) {
  const notices = new Set<string>()
  await page.exposeFunction('noteNotice', (text: string) => notices.add(text))
  await page.addInitScript(() => {
    const note = Reflect.get(window, 'noteNotice') as (text: string) => void
    new MutationObserver(() => {
      for (const { textContent } of document.querySelectorAll('[role=alert], .read-only, .toast'))
        if (textContent.trim()) note(textContent.trim())
    }).observe(document, { subtree: true, childList: true, characterData: true })
  })
  return () => [...notices].filter((text) => !text.startsWith('Added to your cart'))
}

const ways = ['from the Storm panel', 'by killing its process'] as const

interface Restart {
  way: (typeof ways)[number]
  /** Resolves once the server is away. Await `back` before the test ends. */
  takeAway: () => Promise<{ back?: Promise<void> }>
}

const test = base.extend<Restart>({
  way: [ways[0], { option: true }],
  takeAway: ({ way, page, shop, server }, use) =>
    use(async () => {
      if (way === 'by killing its process') {
        await server.kill()
        const hasMetGap = page.waitForFunction(() => /Reconnecting…/.test(document.body.innerText))
        return { back: hasMetGap.then(() => sleep(500)).then(server.start) }
      }
      await shop.choosePreset('Restart the server')
      return {}
    }),
})

for (const way of ways) {
  test.describe(`while the server is restarted ${way}`, () => {
    test.use({ way })

    test('one press places one order', async ({ page, shop, takeAway }) => {
      const notices = await watchNotices(page)
      await shop.reachReview()
      // A prefetch that is cut costs a page load, after which the payment needs a press of its own.
      await page.waitForFunction(() =>
        performance.getEntriesByType('resource').some(({ name }) => /PaymentPage.*js/.test(name)),
      )
      const before = { orders: shop.countRows('orders'), charges: shop.countRows('charges') }

      const { back } = await takeAway()
      await shop.button('Place order').click()
      await back
      await expect(page.getByText(paid)).toBeVisible()

      expect(notices()).toEqual(['Reconnecting…'])
      await expect(page.getByText('Reconnecting…')).toBeHidden()
      expect(shop.countRows('orders')).toBe(before.orders + 1)
      expect(shop.countRows('charges')).toBe(before.charges + 1)
    })

    test('a shopper opens a page for the first time, and goes on to order', async ({
      page,
      shop,
      takeAway,
    }) => {
      const notices = await watchNotices(page)
      await shop.signIn('/')
      await shop.button('Add to cart: Storm jacket').click()

      const { back } = await takeAway()
      await shop.link('1: Cart').click()
      await back
      await shop.link('Go to checkout').click()
      await shop.goToReview()
      await shop.button('Place order').click()
      await expect(page.getByText(paid)).toBeVisible()
      expect(notices()).toEqual(['Reconnecting…'])
    })

    test('a visitor changes the language', async ({ page, takeAway }) => {
      const notices = await watchNotices(page)
      await page.goto('/privacy')
      await expect(page.getByLabel('Language')).toBeVisible()

      const { back } = await takeAway()
      await page.getByLabel('Language').selectOption('de')
      await back
      await expect(page.locator('html')).toHaveAttribute('lang', 'de')
      expect(notices()).toEqual(['Reconnecting…'])
    })

    test('a visitor signs in', async ({ page, shop, takeAway }) => {
      const notices = await watchNotices(page)
      await page.goto('/orders')
      const signIn = shop.button('Use this account: Club member')
      await expect(signIn).toBeVisible()

      const { back } = await takeAway()
      await signIn.click()
      await back
      await expect(shop.button('Prepare export')).toBeVisible()
      expect(notices()).toEqual(['Reconnecting…'])
    })
  })
}

test('a reload during a restart keeps the user, and every widget loads', async ({ page, shop }) => {
  const notices = await watchNotices(page)
  await shop.signIn('/')
  await page.request.post('/api/storm/restart')
  await page.goto('/products/storm-jacket')
  await expect(page.getByText('Still like new.')).toBeVisible()
  await shop.link('Orders').click()
  await expect(shop.button('Prepare export')).toBeVisible()
  expect(notices()).toEqual(['Reconnecting…'])
})

test('the order page follows a late payment through a restart', async ({ page, shop }) => {
  const notices = await watchNotices(page)
  const resumedFrom: (string | undefined)[] = []
  page.on('request', (request) => {
    if (request.url().endsWith('/events')) resumedFrom.push(request.headers()['last-event-id'])
  })
  await shop.reachReview()
  await shop.setStorm({ settings: { payment: 'pending', settleAfter: 4000 } })
  const opened = page.waitForResponse(/\/events$/)
  await shop.button('Place order').click()
  await opened
  await expect(page.getByText('Your payment is being confirmed')).toBeVisible()

  await page.request.post('/api/storm/restart')
  await expect(page.getByText(paid)).toBeVisible()
  expect(resumedFrom.at(-1)).toMatch(/^pending:PAY-/)
  expect(notices()).toEqual(['Reconnecting…'])
})

test('a saved copy of the prices is renewed without a press', async ({ page, shop, server }) => {
  await shop.reachReview()
  await shop.link('1: Cart').click()
  await expect(shop.link('Go to checkout')).toBeVisible()

  await server.kill()
  await shop.link('Go to checkout').click()
  try {
    await expect(page.getByText('This is a saved copy from')).toBeVisible()
    await expect(shop.button('Place order')).toBeDisabled()
  } finally {
    await server.start()
  }
  await expect(page.getByText('This is a saved copy from')).toBeHidden()
  await shop.button('Place order').click()
  await expect(page.getByText(paid)).toBeVisible()
})
