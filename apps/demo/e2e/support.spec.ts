import { readFile } from 'node:fs/promises'
import type { Page } from '@playwright/test'
import { demoPassword } from '@seawall/demo-api/contract'
import { expect, test } from './shop.ts'

const messagesOn = (page: Page) =>
  page.getByRole('region', { name: 'Your messages' }).getByRole('listitem')

test('a message outlasts a long outage, and a second tab follows it', async ({
  page,
  shop,
  openTab,
  outage,
}) => {
  const second = await openTab()
  await page.clock.install()
  await second.page.goto('/support')
  await page.goto('/support')
  await expect(page.getByText('You have sent no messages yet.')).toBeVisible()
  let attempts = 0
  page.context().on('requestfailed', (request) => {
    if (request.method() === 'POST' && request.url().endsWith('/messages')) attempts++
  })

  await outage.begin()
  await shop.writeToSupport('Is anybody there?')
  await expect(async () => {
    await page.clock.fastForward(16_000)
    expect(attempts).toBeGreaterThan(12)
  }).toPass({ intervals: [100] })
  await expect(messagesOn(second.page)).toHaveText([/^Waiting to be sent/])

  await outage.end()
  for (const tab of [page, second.page])
    await expect(messagesOn(tab)).toHaveText([/^Delivered.*Is anybody there\?$/])
})

test("a guest's unsent message passes to whoever signs in", async ({ page, shop, admin }) => {
  await shop.setStorm({ faults: { support: { failRate: 1 } } })
  await page.goto('/support')
  await shop.writeToSupport('Written as a guest')
  await expect(messagesOn(page)).toHaveText([/^Waiting to be sent/])

  await shop.link('Sign in').click()
  await shop.button('Use this account: Shop admin').click()
  await expect(shop.button('Sign out: Shop admin')).toBeVisible()
  await shop.link('Support').click()
  await expect(messagesOn(page)).toHaveText([/^Waiting to be sent.*Written as a guest/])

  await shop.setStorm({})
  await expect(messagesOn(page)).toHaveText([/^Delivered.*Written as a guest/])
  expect(await (await admin.get('/api/support/messages')).json()).toHaveLength(1)
})

test('a blank message is not queued, and a refused one keeps its reason through a reload', async ({
  page,
  shop,
  checkA11y,
}) => {
  await page.goto('/support')
  await shop.writeToSupport(' \n ')
  await expect(shop.alert('Write a message.')).toBeVisible()
  await expect(page.getByText('You have sent no messages yet.')).toBeVisible()

  await page.getByLabel('Email address').fill('visitor@nowhere')
  await page.getByLabel('Message', { exact: true }).fill('Hello')
  await shop.button('Send message').click()
  await expect(messagesOn(page)).toHaveText([/^Not delivered/])
  await page.reload()
  await expect(messagesOn(page)).toHaveText([/Hello.*Enter an email address\./])
  await checkA11y()
})

test("what a user writes by the basic form, or leaves as a draft, is that user's alone", async ({
  page,
  shop,
  admin,
}) => {
  await shop.signIn('/support', 'Shop admin')
  await shop.link('Use the basic form').click()
  await shop.writeToSupport('A private matter')
  await expect(page.getByRole('status')).toContainText('Your reference is HELP-')
  expect(await (await admin.get('/api/support/messages')).json()).toHaveLength(1)

  await page.goto('/support')
  await expect(messagesOn(page)).toHaveText([/A private matter/])
  await page.getByLabel('Message', { exact: true }).fill('A private draft')
  await shop.button(/^Sign out/).click()
  await expect(page.getByText('You have sent no messages yet.')).toBeVisible()
  await expect(page.getByLabel('Message', { exact: true })).toBeEmpty()
  await expect(page.getByLabel('Email address')).toBeEmpty()

  await shop.signIn('/privacy', 'Club member')
  await page.getByLabel('Password').fill(demoPassword)
  await shop.button('Export my data').click()
  const saved = page.waitForEvent('download')
  await shop.link('Download my-data.json').click()
  const exported = await readFile(await (await saved).path(), 'utf8')
  expect(JSON.parse(exported)).toMatchObject({ user: { id: 'member' }, messages: [] })
})
