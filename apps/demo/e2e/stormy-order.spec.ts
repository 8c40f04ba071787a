import { expect, test } from './shop.ts'

for (const transport of ['axios', 'fetch']) {
  test(`on ${transport}, an order is placed once through an expired token, two 503s and a cut-off answer`, async ({
    page,
    shop,
    checkA11y,
  }) => {
    const before = shop.countRows('orders')
    await shop.reachReview()
    await (await shop.openPanel('Storm')).getByLabel('Transport').selectOption(transport)
    await shop.choosePreset('Stormy checkout')
    const inspector = await shop.openPanel('Inspector')
    const sentBy: string[] = []
    page.on('request', (request) => {
      if (request.url().endsWith('/api/orders')) sentBy.push(request.resourceType())
    })

    const { refreshAttempts } = await shop.counters()
    await shop.button('Place order').click()
    await expect(page.getByText('Thank you. Your order is paid.')).toBeVisible()

    expect(shop.countRows('orders')).toBe(before + 1)
    expect(await shop.counters()).toMatchObject({
      orders: 1,
      charges: 1,
      replays: 1,
      refreshAttempts: refreshAttempts + 1,
      refreshes: 1,
    })
    expect(sentBy).toEqual(Array(5).fill(transport === 'axios' ? 'xhr' : 'fetch'))
    const call = inspector.locator('details', { hasText: 'POST /api/orders' })
    await call.locator('summary').click()
    await expect(call.locator('.steps li')).toContainText([
      '401',
      'token',
      '503',
      '503',
      'network',
      '201',
    ])
    await checkA11y()
    await expect(shop.link('0: Cart')).toBeVisible()
  })
}
