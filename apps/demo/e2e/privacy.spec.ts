import type { Page } from '@playwright/test'
import { demoPassword } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

const consentAtServer = async (page: Page): Promise<unknown> =>
  (await page.request.get('/api/consent')).json()

/** Everything in web storage and in the outbox's database, as text. */
const storedIn = (page: Page) =>
  page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)))
    const database = await result(indexedDB.open('seawall-outbox'))
    const records = await result(database.transaction('records').objectStore('records').getAll())
    database.close()
    return JSON.stringify([localStorage, sessionStorage, records])
  })

test('consent that is withdrawn in an outage holds at once, and reaches the server later', async ({
  page,
  shop,
  outage,
}) => {
  const boxes = [page.getByLabel(/^Analytics/), page.getByLabel(/^Marketing/)]
  await page.goto('/products/deck-boots')
  await shop.link('Privacy').click()
  for (const box of boxes) await box.check()
  await expect.poll(() => consentAtServer(page)).toMatchObject({ analytics: true, marketing: true })
  const tracked: string[] = []
  page.on('request', (request) => {
    if (request.url().includes('/analytics/')) tracked.push(request.url())
  })

  await outage.begin()
  for (const box of boxes) await box.uncheck()
  await page.goBack()
  await shop.link('Privacy').click()
  for (const box of boxes) await expect(box).not.toBeChecked()
  await expect(page.getByText('It has not reached the server yet.')).toBeVisible()

  await outage.end()
  await expect(page.getByText('It has not reached the server yet.')).toBeHidden()
  await expect
    .poll(() => consentAtServer(page))
    .toMatchObject({ analytics: false, marketing: false })
  expect(tracked).toEqual([])
})

test('after a double click, the box shows what the browser and the server hold', async ({
  page,
  shop,
}) => {
  await shop.setStorm({ scripts: { consent: [{ method: 'PUT', delay: 500 }] } })
  await page.goto('/privacy')
  const box = page.getByLabel(/^Analytics/)
  await box.dblclick()
  await expect(box).not.toBeChecked()
  await expect.poll(async () => (await shop.counters()).requests.consent).toBe(2)
  await expect.poll(() => consentAtServer(page)).toMatchObject({ analytics: false })
  await page.reload()
  await expect(box).not.toBeChecked()
})

test('"Delete my data" leaves no unsent message and no key of an order', async ({ page, shop }) => {
  await shop.reachReview()
  await shop.setStorm({ faults: { support: { failRate: 1 }, orders: { cutRate: 1 } } })
  await shop.button('Place order').click()
  await expect(shop.alert('We could not confirm your order')).toBeVisible()
  await shop.link('Support').click()
  await shop.writeToSupport('Please forget me')
  await expect(page.getByText('Waiting to be sent')).toBeVisible()
  expect(await storedIn(page)).toMatch(/seawall:intent:.*Please forget me/)

  await shop.link('Privacy').click()
  await page.getByLabel('Password').fill(demoPassword)
  await shop.button('Delete my data').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Delete my data' }).click()
  await expect(shop.link('Sign in')).toBeVisible()
  await expect.poll(() => storedIn(page)).not.toMatch(/forget me|seawall:intent:|customer/)
})

test('a tab that was away while the users changed opens an empty checkout', async ({
  page,
  shop,
  openTab,
}) => {
  await shop.reachReview()
  await page.goto('/basic')
  const second = await openTab()
  await second.page.goto('/')
  await second.shop.switchTo('Club member')
  await second.shop.button('Add to cart: Deck boots').click()
  await second.page.goto('/basic')

  await page.goto('/checkout')
  await expect(shop.button('Sign out: Club member')).toBeVisible()
  await expect(page.getByLabel('Full name')).toBeEmpty()
  await expect(page.getByLabel('Street')).toBeEmpty()
  await expect(page.getByRole('main').getByText('Deck boots')).toBeVisible()
  await expect(page.getByText('Storm jacket')).toBeHidden()
})
