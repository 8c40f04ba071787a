import { expect, test } from './fixtures.ts'

test('a storm becomes an error rate, an alert, an incident and a degraded status', async ({
  page,
  checkA11y,
}) => {
  await page.goto('/status')
  await expect(page.getByText('Everything is working')).toBeVisible()
  await page.request.put('/api/storm', { data: { faults: { harborpay: { failRate: 1 } } } })

  await page.goto('/operations')
  await page.getByRole('button', { name: 'Send sample traffic' }).click()
  const errorRate = (name: string) =>
    page.locator(`[data-dependency="${name}"] [data-figure="errorRate"] dd`)
  await expect(errorRate('harborpay')).toHaveText('100%')
  await expect(errorRate('tidepay')).toHaveText('0%')
  await expect(
    page.locator('[data-dependency="harborpay"]').getByRole('img', { name: /^Error rate/ }),
  ).toHaveAccessibleName(/latest 100%, highest 100%/)

  await page.getByRole('link', { name: 'Protection' }).click()
  await expect(page.getByRole('row', { name: /^harborpay Open/ })).toBeVisible()
  const cacheHits = page
    .getByRole('row', { name: /^products Closed/ })
    .getByRole('cell')
    .nth(3)
  await expect(cacheHits).toHaveText(/^[1-9]/)
  const quota = page.getByRole('row', { name: /^quota/ })
  await expect(quota).toContainText(/499,\d{3} of 500,000/)
  await checkA11y()
  await page.getByRole('link', { name: 'Overview' }).click()

  // The open breaker probes at random times. A call in each slice makes the alert certain.
  const alert = page.getByRole('row', { name: /Error budget is burning harborpay Critical/ })
  await expect(async () => {
    await page.request.get('/api/harborpay/availability')
    await expect(alert).toBeVisible({ timeout: 500 })
  }).toPass({ timeout: 60_000, intervals: [100] })

  const incident = page.getByRole('row', { name: /^harborpay Ongoing/ })
  await incident.getByRole('button', { name: 'Acknowledge' }).click()
  await expect(incident.getByRole('cell').nth(3)).toHaveText(/\d sec$/)
  await checkA11y()

  await alert.getByRole('link', { name: 'Open logs' }).click()
  await expect(page.getByLabel('Dependency')).toHaveValue('harborpay')
  await expect(page.getByText('GET /api/harborpay/availability 503').first()).toBeVisible()

  await page.getByRole('link', { name: 'Status page' }).click()
  await expect(page.getByText('Affected: Payments.')).toBeVisible()
  await expect(page.locator('[data-component="payments"]')).toContainText('Degraded')
  await expect(page.locator('[data-component="catalogue"]')).toContainText('Operational')
  await checkA11y()
})

test('logs are found by correlation id, from the URL and from the field', async ({
  page,
  checkA11y,
}) => {
  for (const [id, path] of [
    ['call-one', 'lab/crash'],
    ['call-one', 'categories'],
    ['call-two', 'products'],
  ])
    await page.request.get(`/api/${path}`, { headers: { 'x-correlation-id': id } })

  await page.goto('/operations/logs?correlationId=call-two')
  const lines = page.locator('summary')
  await expect(lines).toHaveText([/GET \/api\/products 200/])

  await page.getByLabel('Correlation id').fill(' call-one ')
  await expect(lines.first()).toContainText('GET /api/categories 200')
  await expect(page).toHaveURL(/correlationId=.*call-one/)
  await page.getByLabel('Severity').selectOption('Error')
  await lines.filter({ hasText: '/api/lab/crash 500' }).click()
  await expect(page.locator('details[open] pre')).toContainText('"correlationId": "call-one"')
  await expect(lines.filter({ hasText: 'categories' })).toHaveCount(0)
  await checkA11y()

  await page.getByLabel('Correlation id').fill('<b>nothing</b>')
  await expect(page.getByText('No line matches')).toBeVisible()
})

test('flags, webhooks and checks act on the server', async ({ page, checkA11y }) => {
  await page.goto('/operations/protection')
  await page.getByRole('switch', { name: 'Reviews' }).uncheck()
  await expect
    .poll(async () => (await page.request.get('/api/flags')).json())
    .toMatchObject({ reviews: false, recommendations: true })

  await page.getByRole('link', { name: 'Queues' }).click()
  await page.getByRole('button', { name: 'Send sample webhooks' }).click()
  const webhooks = page.getByRole('group', { name: 'Webhooks' })
  await expect(webhooks.locator('.badge')).toHaveText([
    'Quarantined',
    'Duplicate',
    'Completed',
    'Completed',
  ])
  await webhooks.getByRole('button', { name: 'Replay' }).click()
  await expect(webhooks.getByText('Completed')).toHaveCount(3)

  await page.request.put('/api/storm', { data: { faults: { orders: { failRate: 1 } } } })
  await page.getByRole('link', { name: 'Checks' }).click()
  const loading = page.getByRole('listitem').filter({ hasText: 'LCP' })
  await page.request.post('/api/telemetry/vitals', { data: [{ name: 'LCP', value: 90_000 }] })
  await expect(loading).toContainText('Over budget')
  await page.getByRole('button', { name: 'Run checks' }).click()
  await expect(page.getByRole('row', { name: /^Purchase Failed .* Order · 503$/ })).toBeVisible()
  await expect(page.getByRole('row', { name: /^Reachability Passed/ })).toBeVisible()
  await checkA11y()
})

test('a dead letter can be replayed or discarded', async ({ page, checkA11y }) => {
  const refusal = { method: 'POST', status: 422, times: 2 }
  await page.request.put('/api/storm', { data: { scripts: { support: [refusal] } } })
  await page.goto('/support')
  await page.getByLabel('Email address').fill('visitor@example.com')
  for (const count of [1, 2]) {
    await page.getByLabel('Message', { exact: true }).fill(`Question ${count}`)
    await page.getByRole('button', { name: 'Send message' }).click()
    await expect(page.getByText('Not delivered')).toHaveCount(count)
  }

  await page.goto('/operations/queues')
  const letters = page.getByRole('row', { name: /Dead letter/ })
  await expect(letters).toHaveCount(2)
  await checkA11y()
  await letters.first().getByRole('button', { name: 'Replay' }).click()
  await expect(letters).toHaveCount(1)
  await letters.getByRole('button', { name: 'Discard' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click()
  await expect(page.getByText('Nothing is waiting')).toBeVisible()
  const delivered = await page.request.get('/api/support/messages')
  expect(await delivered.json()).toMatchObject([{ message: 'Question 1' }])
})

test('the status page does not claim that all is well when it cannot ask', async ({ page }) => {
  await page.goto('/status')
  await expect(page.getByText('Everything is working')).toBeVisible()
  await page.route('**/api/status', (route) => route.abort())
  await expect(page.getByText('Could not load: Status')).toBeVisible()
  await expect(page.getByText('Everything is working')).toBeHidden()
})
