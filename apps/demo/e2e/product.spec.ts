import { expect, test } from './shop.ts'

const down = { failRate: 1 }
const widgets = [
  { name: 'Reviews', faults: { reviews: down }, shows: 'Still like new.', fails: 'Could not load' },
  {
    name: 'Goes well with',
    faults: { recommendations: down },
    shows: 'Harbour sweater',
    fails: 'Could not load',
  },
  {
    name: 'Delivery',
    faults: { delivery: down, courier: down },
    shows: 'by our usual carrier',
    fails: 'No estimate for now.',
  },
]

for (const { name, faults, shows, fails } of widgets) {
  test(`"${name}" fails alone, and comes back on request`, async ({ page, shop }) => {
    await shop.setStorm({ faults })
    await page.goto('/products/storm-jacket')
    for (const widget of widgets)
      await expect(page.getByRole('region', { name: widget.name })).toContainText(
        widget.name === name ? fails : widget.shows,
      )
    await expect(shop.button('Add to cart: Storm jacket')).toBeEnabled()

    await shop.setStorm({})
    await shop.button(`Try again: ${name}`).click()
    await expect(page.getByRole('region', { name })).toContainText(shows)
  })
}

test('reviews are sanitised, a courier stands in, and a flag removes a widget in mid-use', async ({
  page,
  shop,
  checkA11y,
}) => {
  await shop.setStorm({ faults: { delivery: down }, settings: { badRecords: true } })
  await page.clock.install()
  await page.goto('/products/storm-jacket')
  const reviews = page.getByRole('region', { name: 'Reviews' })
  await expect(reviews.getByText('Great value.')).toBeVisible()
  expect(await reviews.locator('.safe-html').last().innerHTML()).toBe(
    '<p>Great <strong>value</strong>.</p>More',
  )
  await expect(page.getByText('by our backup courier')).toBeVisible()
  await checkA11y()

  await page.request.patch('/api/ops/flags', { data: { reviews: false } })
  await page.clock.fastForward(5000)
  await expect(reviews).toBeHidden()
  await shop.setStorm({ faults: { flags: down } })
  await page.reload()
  await expect(page.getByRole('region', { name: 'Delivery' })).toBeVisible()
  await expect(reviews).toBeHidden()

  await page.goto('/products/anchor')
  await expect(shop.heading('Product not found')).toBeVisible()
})

for (const [device, viewport] of Object.entries({
  desktop: { width: 1280, height: 1100 },
  phone: { width: 390, height: 1500 },
})) {
  test(`on a ${device}, CLS stays under 0.05 while every widget fails`, async ({
    page,
    shop,
    checkA11y,
  }) => {
    const late = { ...down, latency: 200 }
    await shop.setStorm({
      faults: { reviews: late, recommendations: late, delivery: late, courier: late },
    })
    await page.setViewportSize(viewport)
    await page.addInitScript(() => {
      const shifts: number[] = []
      Object.assign(window, { shifts })
      new PerformanceObserver((list) => {
        for (const entry of list.getEntries())
          shifts.push((entry.toJSON() as { value: number }).value)
      }).observe({ type: 'layout-shift' })
    })
    await page.goto('/products/storm-jacket')
    await expect(shop.button(/^Try again/)).toHaveCount(3)
    await checkA11y()

    // The sum of all shifts, which is at least as much as CLS, their worst window.
    const shifts = await page.evaluate<number[]>('shifts')
    const total = shifts.reduce((sum, value) => sum + value, 0)
    test.info().annotations.push({ type: 'layout shift', description: total.toFixed(4) })
    expect(total).toBeLessThan(0.05)
  })
}
