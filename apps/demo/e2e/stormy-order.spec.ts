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

    // A call retries once by itself, so the second 503 brings the button back.
    await shop.button('Place order').click()
    await expect(shop.alert('Your order has not been placed')).toContainText('safe to place it')
    expect(shop.countRows('orders')).toBe(before)
    await checkA11y()
    await shop.button('Place order').click()
    await expect(page.getByText('Thank you. Your order is paid.')).toBeVisible()

    expect(shop.countRows('orders')).toBe(before + 1)
    expect(await shop.counters()).toMatchObject({
      orders: 1,
      charges: 1,
      replays: 1,
      refreshAttempts: 1,
      refreshes: 1,
    })
    expect(sentBy).toEqual(Array(5).fill(transport === 'axios' ? 'xhr' : 'fetch'))
    const calls = inspector.locator('.call', { hasText: 'POST /api/orders' })
    await expect(calls.last().locator('.span')).toHaveText([
      '401',
      'Token refresh',
      '503',
      'Wait',
      '503',
    ])
    await expect(calls.first().locator('.span')).toHaveText([
      'Connection lost',
      'Wait',
      '201, the first answer',
    ])
    await expect(shop.link('0: Cart')).toBeVisible()
  })
}
